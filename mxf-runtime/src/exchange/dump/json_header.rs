use std::io::Write;

use mxf_model::{Pack, Primer};

use super::json::JsonDump;
use crate::exchange::JSON_FORMAT;
use crate::header::Part;
use crate::wire::{KeyKind, Triplet};
use crate::{Header, ReadOptions, Result, SetView};

/// Writes a whole header as JSON: its primer, a flat list of its sets, its fill and its dark data.
/// [`Document::to_header`](crate::exchange::Document::to_header) gives the same bytes back.
pub fn write_json(header: &Header, mut out: impl Write) -> Result<()> {
    // Sets that were added have no local tags yet, and the dump is of what would be written.
    let encoded;
    let header = if header.sets().any(|set| set.is_changed()) {
        encoded = Header::parse(
            header.to_bytes()?,
            &ReadOptions::new().dictionary(header.dictionary().clone()).limits(*header.limits()),
        )?;
        &encoded
    } else {
        header
    };
    let mut tags = header.primer().clone();
    JsonDump::new(header, &mut out, false).object(|dump| {
        dump.member("format")?.string(JSON_FORMAT.0)?;
        dump.member("version")?.literal(JSON_FORMAT.1)?;
        dump.member("sets")?.array(|dump| {
            header
                .sets()
                .try_for_each(|set| dump.item()?.object(|dump| write_set(dump, set, &mut tags)))
        })?;
        dump.member("primer")?.array(|dump| {
            let mut entries = header.primer().entries().iter();
            entries.try_for_each(|(tag, id)| {
                dump.item()?.literal(format_args!(r#"{{"tag": "{tag:04x}", "id": "{id}"}}"#))
            })
        })?;
        dump.member("other")?.array(write_others)
    })?;
    Ok(out.write_all(b"\n")?)
}

/// `tags` says which tag each property would get when the dump is read back.
fn write_set<'a>(dump: &mut JsonDump<'a>, set: SetView<'a>, tags: &mut Primer) -> Result<()> {
    let raw = set.raw();
    let primer = dump.header.primer();
    let class = dump.class_name(set);
    dump.member("class")?.string(&class)?;
    dump.member("key")?.string(&raw.key().to_string())?;
    dump.member("length_size")?.literal(raw.length_size())?;
    let has_exact_values = dump.member("properties")?.properties(set)?;

    let has_usual_tags = raw.items().all(|item| match (item.property, item.tag) {
        (Some(property), Some(tag)) => {
            primer.listed(tag).is_some() && tags.assign(property, None) == Ok(tag)
        }
        _ => false,
    });
    let has_usual_lengths = raw.key().as_bytes()[5] == 0x53 && raw.trailing().is_empty();
    match raw.wire_bytes() {
        Some(bytes) if !(has_exact_values && has_usual_tags && has_usual_lengths) => {
            dump.member("wire")?.string(&hex::encode(bytes))
        }
        _ => Ok(()),
    }
}

/// The triplets that are not sets, each with the number of sets before it.
fn write_others(dump: &mut JsonDump) -> Result<()> {
    let header = dump.header;
    let mut sets_before = 0;
    for part in header.parts() {
        let (is_primer, bytes) = match part {
            Part::Set(_) => {
                sets_before += 1;
                continue;
            }
            Part::Primer(bytes) => (true, bytes),
            Part::Other(bytes) => (false, bytes),
        };
        let Ok(triplet) = Triplet::parse(bytes, 0) else { continue };
        let value = &bytes[triplet.value().start as usize..];
        let is_fill = triplet.kind() == KeyKind::Fill;
        dump.item()?.object(|dump| {
            dump.member("kind")?.string(if is_primer {
                "primer"
            } else if is_fill {
                "fill"
            } else {
                "dark"
            })?;
            dump.member("after_sets")?.literal(sets_before)?;
            dump.member("key")?.string(&triplet.key.to_string())?;
            dump.member("length_size")?.literal(triplet.length_size)?;
            if is_primer && header.primer().to_pack().encode_value()? == value {
                Ok(())
            } else if is_fill && value.iter().all(|&byte| byte == 0) {
                dump.member("zeros")?.literal(value.len())
            } else {
                dump.member("bytes")?.string(&hex::encode(value))
            }
        })?;
    }
    Ok(())
}
