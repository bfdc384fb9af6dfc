//! Time labels outside an MXF file: a KLV stream, Reg-XML or JSON.

use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use foldhash::HashSet;
use mxf_model::classes::{DescriptiveClip, DescriptiveSchemeDefinition, ExtensionScheme};
use mxf_model::{Auid, Group, RawSet, properties};

use super::{dialect, is_tlc_scheme, storage};
use crate::wire::KeyKind;
use crate::{Error, ErrorKind, Header, ReadOptions, Result, SetId, SetView, exchange, kxs};

/// Text may be this many times the size of the header that it describes.
const TEXT_FACTOR: u64 = 8;

/// TLC tracks and their profiles, on their way from one file or system to another.
#[derive(Debug, Clone)]
pub struct Document {
    pub(super) header: Header,
    /// Those that the document lists apart from its segments.
    pub(super) schemes: Vec<Auid>,
    path: Option<PathBuf>,
}

impl Document {
    /// Copies these tracks out of a header, with the definitions of their profiles and of any
    /// private classes and properties.
    ///
    /// Tracks of the material package stand alone. If others are among them, or any derives from
    /// another, each stands in an outline of its package, so that it can go back there.
    pub fn new(source: &Header, tracks: impl IntoIterator<Item = SetId>) -> Result<Self> {
        let wanted: HashSet<_> = tracks.into_iter().collect();
        let mut tracks = source.tlc_tracks();
        tracks.retain(|(_, track)| wanted.contains(&track.id()));
        if tracks.len() < wanted.len() {
            return Err(Error::new(ErrorKind::Usage, "a set is not a track with time labels"));
        }
        let options = ReadOptions::new().dictionary(source.dictionary().clone());
        let mut header = Header::new(&options.limits(*source.limits()));
        let places =
            header.copy_trees(&tracks.iter().map(|(_, track)| *track).collect::<Vec<_>>())?;
        tracks
            .iter()
            .try_for_each(|(_, track)| storage::unwrap(&mut header, places[&track.id()]))?;

        let material = source.material_package().map(|package| package.id());
        let is_elsewhere = |package: SetView| Some(package.id()) != material;
        if tracks.iter().any(|(package, _)| package.is_some_and(is_elsewhere))
            || header.sets_of(DescriptiveClip::ID).next().is_some()
        {
            let mut outlines = Vec::new();
            for group in tracks.chunk_by(|a, b| a.0.map(|set| set.id()) == b.0.map(|set| set.id()))
            {
                let Some(package) = group[0].0 else { continue };
                let copies = group.iter().map(|(_, track)| header.set(places[&track.id()]));
                let copies: Vec<_> = copies.flatten().filter_map(|set| set.reference()).collect();
                let mut outline = outline(package);
                outline.set(properties::PACKAGE_TRACKS, &copies)?;
                outlines.push(header.insert_set(outline)?);
            }
            header.move_to_front(&outlines);
        }

        let named =
            header.sets().filter_map(|set| set.value(properties::DESCRIPTIVE_METADATA_SCHEME));
        let named: HashSet<_> = named.map(Auid::canonical).collect();
        let is_used = |set: &SetView| {
            let id = set.value(properties::DEFINITION_OBJECT_IDENTIFICATION);
            id.is_some_and(|id| is_tlc_scheme(id) || named.contains(&id.canonical()))
        };
        let profiles: Vec<_> =
            source.sets_of(DescriptiveSchemeDefinition::ID).filter(is_used).collect();
        header.copy_trees(&profiles)?;
        let sets: Vec<_> = header.sets().map(|set| set.id()).collect();
        kxs::embed_private(&mut header, &sets, source.dictionary())?;
        Ok(Self { header, schemes: Vec::new(), path: None })
    }

    /// Reads the file at `path`: anything that [`parse`](Self::parse) takes, or an MXF file.
    pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        let path = path.as_ref();
        let document = Self::read(path, options).map_err(|error| error.in_file(path))?;
        Ok(Self { path: Some(path.into()), ..document })
    }

    fn read(path: &Path, options: &ReadOptions) -> Result<Self> {
        let mut file = File::open(path)?;
        let mut bytes = Vec::new();
        Read::by_ref(&mut file).take(4096).read_to_end(&mut bytes)?;
        let is_padding = |byte: &&u8| byte.is_ascii_whitespace() || matches!(byte, 0 | 0x80..);
        let is_text =
            matches!(bytes.iter().find(|byte| !is_padding(byte)), Some(b'<' | b'{' | b'['));
        if file.metadata()?.is_file() && !is_klv(&bytes) {
            // A run-in may look like anything, so MXF is tried first.
            match options.open(path) {
                Ok(file) => return Ok(Self::from(file.into_header())),
                Err(error) if error.kind() != ErrorKind::NotMxf => return Err(error),
                Err(_) if is_text || bytes.is_empty() => {}
                Err(_) => {
                    let message =
                        "this is not MXF or KLV, nor XML or JSON, which start with <, { or [";
                    return Err(Error::new(ErrorKind::NotMxf, message));
                }
            }
        }
        let allowed = options.limits.header_bytes;
        let most = allowed.saturating_mul(if is_text { TEXT_FACTOR } else { 1 });
        if file.metadata()?.len() > most || file.take(most).read_to_end(&mut bytes)? as u64 >= most
        {
            return Err(Error::limit("the size of the document", "header_bytes", allowed));
        }
        Self::parse(bytes, options)
    }

    /// Reads a KLV stream that starts with its primer, or Reg-XML or JSON: a fragment, a dump of a
    /// whole header, or the dialect of the examples in ST 2134 clause 8.
    pub fn parse(bytes: impl Into<Vec<u8>>, options: &ReadOptions) -> Result<Self> {
        let bytes = bytes.into();
        if is_klv(&bytes) {
            return Header::parse(bytes, options).map(Self::from);
        }
        let mut text = exchange::Document::parse_within(&bytes, &options.limits)?;
        drop(bytes);
        let schemes = dialect::normalize(&mut text, &options.dictionary)?;
        // The definitions of private items must be known before the items can be read.
        let mut definitions = exchange::Document::parse(b"{}")?;
        let is_scheme = |node: &mut exchange::Node| node.name == ExtensionScheme::SYMBOL;
        definitions.root.children = text.root.children.extract_if(.., is_scheme).collect();
        if definitions.root.children.is_empty() {
            return Ok(Self { schemes, ..Self::from(text.to_header(options)?) });
        }
        definitions.syntax = text.syntax;
        let mut header = definitions.to_header(options)?;
        header.import_fragment(&text)?;
        Ok(Self { schemes, ..Self::from(header) })
    }

    /// Its sets. [`Header::tlc_timelines`] and [`Header::profiles`] work on them as on a file's.
    pub fn header(&self) -> &Header {
        &self.header
    }

    /// Its sets, to keep.
    pub fn into_header(self) -> Header {
        self.header
    }

    pub(super) fn named(&self, error: Error) -> Error {
        match &self.path {
            Some(path) => error.in_file(path),
            None => error,
        }
    }

    fn tops(&self) -> Vec<SetView<'_>> {
        self.header.sets().filter(|set| set.parent().is_none()).collect()
    }

    /// Writes a primer pack and the sets.
    pub fn write_klv(&self, mut out: impl Write) -> Result<()> {
        Ok(out.write_all(&self.header.to_bytes()?)?)
    }

    /// Whether Reg-XML can hold all of it: it has no dark data and no faulty value.
    pub fn fits_regxml(&self) -> bool {
        let is_known = |property: crate::PropertyView| {
            property.definition().is_some() && property.value().is_ok()
        };
        self.header.sets().all(|set| set.class().is_some() && set.properties().all(is_known))
    }

    /// Writes Reg-XML, which leaves out dark data.
    pub fn write_regxml(&self, out: impl Write) -> Result<()> {
        exchange::write_regxml(&self.tops(), out)
    }

    /// Writes JSON, with each set inside its owner.
    pub fn write_json(&self, out: impl Write) -> Result<()> {
        exchange::write_json_tree(&self.tops(), out)
    }
}

/// The TLC tracks of a whole header, to import into another.
impl From<Header> for Document {
    fn from(header: Header) -> Self {
        Self { header, schemes: Vec::new(), path: None }
    }
}

fn is_klv(bytes: &[u8]) -> bool {
    let key = bytes.first_chunk().map(|key| KeyKind::of(Auid::from_bytes(*key)));
    matches!(key, Some(KeyKind::Primer | KeyKind::Fill))
}

/// A package with what tells it from the others.
fn outline(package: SetView) -> RawSet {
    let mut outline = RawSet::new(package.class_id());
    let kept =
        [properties::INSTANCE_ID.id(), properties::PACKAGE_ID.id(), properties::PACKAGE_NAME.id()];
    for property in kept {
        if let Some(bytes) = package.raw().bytes_of(property) {
            outline.set_bytes(property, bytes);
        }
    }
    outline
}
