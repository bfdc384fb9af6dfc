use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Item, RawSet, SetBuilder};
use crate::Auid;

#[derive(Serialize, Deserialize)]
struct StoredSet {
    key: Auid,
    items: Vec<StoredItem>,
}

#[derive(Serialize, Deserialize)]
struct StoredItem {
    property: Option<Auid>,
    tag: Option<u16>,
    #[serde(with = "hex")]
    value: Vec<u8>,
}

impl Serialize for RawSet {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let items = self.items().map(|item| StoredItem {
            property: item.property,
            tag: item.tag,
            value: item.value.to_vec(),
        });
        StoredSet { key: self.key(), items: items.collect() }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for RawSet {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let stored = StoredSet::deserialize(input)?;
        let mut builder = SetBuilder::new(stored.key);
        for &StoredItem { property, tag, ref value } in &stored.items {
            builder.push(Item { property, tag, ..Item::new(Auid::NIL, value) });
        }
        Ok(builder.build())
    }
}
