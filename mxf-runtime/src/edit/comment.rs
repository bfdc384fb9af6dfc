//! User comments, which editing systems show as the columns of a bin.

use mxf_model::classes::TaggedValue;
use mxf_model::{Indirect, Value, properties, type_ids};

use crate::{Error, Header, Result};

impl Header {
    /// Gives the material package a user comment, in the place of any with that name.
    pub fn set_comment(&mut self, name: &str, text: &str) -> Result<()> {
        let package = self.material_package();
        let package = package.ok_or_else(|| Error::not_found("there is no material package"))?;
        let value = Value::Text(text.into());
        let value = Indirect::new(type_ids::UTF16_STRING, &value, self.dictionary())
            .map_err(|fault| Error::invalid(format!("the comment {name:?} {fault}")))?;

        let mut list = package.get(properties::PACKAGE_USER_COMMENTS)?.unwrap_or_default();
        let mut named = package.follow_all(properties::PACKAGE_USER_COMMENTS);
        named.retain(|comment| comment.value(properties::TAG).is_some_and(|tag| tag == name));
        if named.is_empty() {
            let package = package.id();
            list.push(self.insert(&TaggedValue::new(name.into(), value))?);
            return self.set_property(package, properties::PACKAGE_USER_COMMENTS, &list);
        }
        // One that says so already keeps its bytes.
        named.retain(|comment| {
            let old = comment.value(properties::INDIRECT_VALUE);
            let old = old.and_then(|old| old.value(self.dictionary()).ok());
            old.is_none_or(|old| old.as_text() != Some(text))
        });
        let named: Vec<_> = named.iter().map(|comment| comment.id()).collect();
        named
            .into_iter()
            .try_for_each(|set| self.set_property(set, properties::INDIRECT_VALUE, &value))
    }
}
