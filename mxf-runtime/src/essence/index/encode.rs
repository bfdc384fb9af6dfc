use mxf_model::classes::IndexTableSegment;
use mxf_model::codec::Codec;
use mxf_model::{Group, Item, Primer, Property, SetBuilder, properties};

use super::{Delta, Segment};
use crate::{Error, Result};

impl Segment {
    /// Appends the whole triplet. The counts come before the arrays, as some readers need, and items
    /// get BER lengths only past [`capacity`](Self::capacity).
    pub fn encode(&self, out: &mut Vec<u8>) -> Result<()> {
        let mut set = Items(SetBuilder::new(IndexTableSegment::ID));
        set.put(properties::INSTANCE_ID, Some(self.instance_id))?;
        set.put(properties::INDEX_EDIT_RATE, Some(self.edit_rate))?;
        set.put(properties::INDEX_START_POSITION, Some(self.start))?;
        set.put(properties::INDEX_DURATION, Some(self.duration))?;
        set.put(properties::EDIT_UNIT_BYTE_COUNT, Some(self.unit_size))?;
        set.put(properties::INDEX_STREAM_ID, Some(self.index_sid))?;
        set.put(properties::ESSENCE_STREAM_ID, Some(self.body_sid))?;
        set.put(properties::SLICE_COUNT, Some(self.slice_count))?;
        set.put(properties::POSITION_TABLE_COUNT, Some(self.position_count))?;
        let mut deltas = Vec::new();
        self.deltas.iter().for_each(|delta| delta.write(&mut deltas));
        set.put_array(properties::DELTA_ENTRY_ARRAY, &deltas, Delta::SIZE)?;
        set.put_array(properties::INDEX_ENTRY_ARRAY, &self.entries, self.entry_size)?;
        set.put(properties::EXT_START_OFFSET, self.ext_start_offset)?;
        set.put(properties::VBE_BYTE_COUNT, self.vbe_byte_count)?;
        set.put(properties::SINGLE_INDEX_LOCATION, self.single_index_location)?;
        set.put(properties::SINGLE_ESSENCE_LOCATION, self.single_essence_location)?;
        set.put(properties::FORWARD_INDEX_DIRECTION, self.forward_index_direction)?;
        // Every tag is static, so the primer is not needed afterwards.
        let encoded = set.0.build().encode(&mut Primer::default(), out);
        encoded.map_err(|cause| Error::invalid(format!("an index segment {cause}")))
    }
}

struct Items(SetBuilder);

impl Items {
    fn put_bytes<C>(&mut self, property: Property<C>, value: &[u8]) {
        let mut item = Item::new(property.id(), value);
        item.tag = property.tag();
        self.0.push(item);
    }

    fn put<C: Codec>(&mut self, property: Property<C>, value: Option<C::Value>) -> Result<()> {
        if let Some(value) = value {
            self.put_bytes(property, &property.encode(&value)?);
        }
        Ok(())
    }

    fn put_array<C>(&mut self, property: Property<C>, items: &[u8], size: usize) -> Result<()> {
        let count = u32::try_from(items.len() / size)
            .map_err(|_| Error::invalid(format!("{} has too many items", property.symbol())))?;
        if count > 0 {
            let head = [count, size as u32].map(u32::to_be_bytes);
            self.put_bytes(property, &[head.as_flattened(), items].concat());
        }
        Ok(())
    }
}
