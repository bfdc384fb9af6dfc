//! Descriptive frameworks that come as documents.

use mxf_model::classes::DescriptiveFramework;
use mxf_model::{Auid, Uuid};

use super::{add_descriptive, nodes};
use crate::exchange::Document;
use crate::{Error, Header, Result, SetView};

/// Puts each framework at the top of a Reg-XML or JSON document on a new static track of the
/// material package, and returns the plug-ins' identifiers. After an error, the header is as it was.
///
/// With no `scheme`, a framework gets the registered label that is closest to its class (9.8.2),
/// or else the identifier of that class.
pub fn attach(header: &mut Header, document: &Document, scheme: Option<Auid>) -> Result<Vec<Uuid>> {
    let package = header.material_package().map(|package| package.id());
    let package = package.ok_or_else(|| Error::not_found("there is no material package"))?;
    let mut draft = header.clone();
    let mut ids = Vec::new();
    for framework in draft.import_fragment(document)? {
        let set = draft.set(framework)?;
        if !set.is::<DescriptiveFramework>() {
            let message = format!("a {} is not a descriptive framework", set.class_name());
            return Err(document.named(Error::invalid(message)));
        }
        let scheme = scheme.unwrap_or_else(|| scheme_of(set));
        ids.push(add_descriptive(&mut draft, package, framework, scheme, None)?);
    }
    if ids.is_empty() {
        return Err(document.named(Error::invalid("the document has no framework")));
    }
    *header = draft;
    Ok(ids)
}

fn scheme_of(framework: SetView) -> Auid {
    let class = framework.class_id();
    let labels = || framework.header().dictionary().labels().map(|label| label.id);
    let under = |node| labels().filter(|&label| nodes(label).any(|own| own == node)).min();
    nodes(class).filter(|_| class.is_label()).find_map(under).unwrap_or(class)
}
