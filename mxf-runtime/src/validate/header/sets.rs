use foldhash::HashSet;
use mxf_model::classes::{
    ApplicationObject, DefinitionObject, FileDescriptor, IabEssenceDescriptor, MaterialPackage,
    MetaDictionary, PictureDescriptor, SourceClip, Track,
};
use mxf_model::{Auid, Group, properties};

use super::{Shapes, values};
use crate::validate::{Report, Scope, a, rules};
use crate::{PackageKind, SetView};

rules! {
    /// The key of a set says 2-byte tags, with 2-byte or BER lengths: byte 6 is 53h or 13h.
    KEY: Error, "set-key", "ST 377-1 9.3";
    /// A set has BER lengths only if a property is longer than 65,535 bytes.
    LENGTH_FORM: Error, "set-length-form", "ST 377-1 9.3";
    /// The properties of a set fill it exactly.
    LENGTH: Error, "set-length", "ST 377-1 6.3.5";
    /// No set is of an abstract class.
    ABSTRACT: Error, "set-abstract", "ST 377-1 9.6.2";
    /// No two sets have one InstanceID.
    INSTANCE_DUPLICATE: Error, "instance-id-duplicate", "ST 377-1 9.3.3";
    /// A property occurs once in a set.
    PROPERTY_DUPLICATE: Error, "property-duplicate", "ST 377-1 9.2";
    /// A known property stands in a class that has it. Readers look for it nowhere else.
    MISPLACED: Warning, "property-misplaced", "ST 377-1 9.3";
    /// Required and best-effort properties are present, whatever the partition's status. It is a
    /// warning ‡ for VideoLineMap, PixelLayout, DescriptiveSchemes, and the number of a track that
    /// has no elements.
    PROPERTY_MISSING: Error, "property-missing", "ST 377-1 4.4";
    /// A definition in AAF's Dictionary has the properties that the register requires.
    DEFINITION_MISSING: Tolerated, "definition-property-missing", "ST 377-1 4.4";
    /// In a complete partition, no best-effort property has its distinguished value. It is a
    /// warning ‡ for the PixelLayout, ComponentDepth and HorizontalSubsampling of compressed
    /// pictures.
    BEST_EFFORT: Error, "best-effort-unknown", "ST 377-1 6.2.3";
    /// Sets and properties that no register defines are counted, since they cannot be checked.
    DARK: Note, "dark-data", "ST 377-1 9.2.3";
}

/// Byte 6 of a key, for 2-byte lengths and for BER lengths.
const SHORT_LENGTHS: u8 = 0x53;
const BER_LENGTHS: u8 = 0x13;
/// A file's own class may require hundreds of properties, and have many empty sets.
pub(super) const MAX_ABSENT: usize = 16;

pub(super) fn check<'a>(scope: Scope<'a>, shapes: &mut Shapes<'a>, report: &mut Report) {
    let mut dark_sets = 0;
    let mut dark_properties = 0;
    let mut first_dark = None;
    let mut seen = HashSet::default();
    for set in scope.header.sets() {
        let is_known = set.class().is_some();
        if is_known || set.instance_id().is_some() {
            let is_whole = check_coding(set, report);
            dark_properties += check_properties(set, is_whole, shapes, &mut seen, report);
            check_identity(set, report);
            check_needed(scope, set, shapes, &seen, report);
        }
        dark_sets += usize::from(!is_known);
        if dark_sets + dark_properties > 0 {
            first_dark.get_or_insert(set);
        }
    }
    if let Some(set) = first_dark {
        let message = format_args!(
            "dark sets ({dark_sets}) and properties ({dark_properties}) were not checked; the \
             first is here"
        );
        report.set(&DARK, set, message);
    }
}

/// Returns whether all of the set could be read.
fn check_coding(set: SetView, report: &mut Report) -> bool {
    let raw = set.raw();
    match raw.key().as_bytes()[5] {
        // A changed set gets its coding when it is written.
        _ if set.is_changed() => {}
        SHORT_LENGTHS => {}
        BER_LENGTHS if raw.items().any(|item| item.value.len() > u16::MAX.into()) => {}
        BER_LENGTHS => {
            report.set(&LENGTH_FORM, set, "it has BER lengths, though 2-byte lengths would do");
        }
        coding => {
            let message = format_args!("byte 6 of its key is {coding:02x}h; expected 53h or 13h");
            report.set(&KEY, set, message);
        }
    }
    let left = raw.trailing().len();
    if left > 0 && !report.is_disputed(set) {
        report.set(&LENGTH, set, format_args!("its last {left} bytes are not a whole property"));
    }
    left == 0
}

/// Leaves the set's properties in `seen`, and returns how many are dark.
fn check_properties<'a>(
    set: SetView<'a>,
    is_whole: bool,
    shapes: &mut Shapes<'a>,
    seen: &mut HashSet<Auid>,
    report: &mut Report,
) -> usize {
    // Clearing takes as long as the table is large, and one set may have made it huge.
    seen.clear();
    seen.shrink_to(64);
    let mut dark = 0;
    for item in set.raw().items() {
        let Some(id) = item.property else {
            dark += 1;
            continue;
        };
        let is_new = seen.insert(id.canonical());
        if !is_whole && (!id.matches(properties::INSTANCE_ID.id()) || set.instance_id().is_none()) {
            // Which length is the wrong one is not known, and what follows it is read out of step.
            report.distrust(set, id);
        } else if !is_new {
            if report.trusts(set, id) {
                report.property(&PROPERTY_DUPLICATE, set, id, "it occurs again in the same set");
            }
        } else if let Some(shape) = shapes.of(id) {
            values::check(set, id, shape, item.value, report);
            if shapes.excludes(set.class_id(), id) && !may_add(set, id) {
                let message = format!("{} has no such property", a(set.class_name()));
                report.property(&MISPLACED, set, id, message);
            }
        } else {
            dark += 1;
        }
    }
    dark
}

/// Whether a property that a set's class lacks is let be here. A plug-in, or a set of a dark
/// subclass, may have any. AAF's classes lack InstanceID, and `material-descriptor` is its own rule.
fn may_add(set: SetView, id: Auid) -> bool {
    let named = set.value(properties::OBJECT_CLASS).map(|class| class.auid());
    id.matches(properties::INSTANCE_ID.id())
        || id.matches(properties::ESSENCE_DESCRIPTION.id()) && set.is::<MaterialPackage>()
        || set.is::<ApplicationObject>()
        || named.is_some_and(|class| !class.matches(set.class_id()))
}

/// Whether widely used writers leave a needed property out or unknown, and readers do without it.
fn is_dispensable(set: SetView, id: Auid) -> bool {
    let has_elements = || {
        set.track_kind().is_essence()
            && set.parent().is_none_or(|package| package.package_kind() == PackageKind::File)
    };
    id.matches(properties::VIDEO_LINE_MAP.id())
        || id.matches(properties::DESCRIPTIVE_SCHEMES.id())
        || id.matches(properties::PIXEL_LAYOUT.id()) && is_compressed(set)
        || id.matches(properties::ESSENCE_TRACK_NUMBER.id()) && !has_elements()
}

/// Whether it is one that GStreamer leaves unknown, and that decoders take from the stream.
fn is_left_to_stream(set: SetView, id: Auid) -> bool {
    let sampling = [properties::COMPONENT_DEPTH.id(), properties::HORIZONTAL_SUBSAMPLING.id()];
    sampling.iter().any(|it| it.matches(id)) && is_compressed(set)
}

fn is_compressed(descriptor: SetView) -> bool {
    descriptor.raw().bytes_of(properties::PICTURE_COMPRESSION).is_some()
        || descriptor.raw().bytes_of(properties::SUB_DESCRIPTORS).is_some()
}

fn check_identity(set: SetView, report: &mut Report) {
    // Table 17 gives keys to these two, and ObjectClass may name a subclass that is dark.
    let has_key = |id: Auid| id.matches(PictureDescriptor::ID) || id.matches(FileDescriptor::ID);
    if let Some(class) = set.class().filter(|class| !class.is_concrete && !has_key(class.id))
        && set.raw().bytes_of(properties::OBJECT_CLASS).is_none()
    {
        let message = format_args!("{} is abstract; expected one of its subclasses", class.symbol);
        report.set(&ABSTRACT, set, message);
    }
    if let Some(id) = set.instance_id()
        && let Some(first) = set.header().find(id).filter(|first| first.id() != set.id())
    {
        let id = id.urn();
        let class = first.class_name();
        let message = format_args!("{id} is also the InstanceID of an earlier {class}");
        report.property(&INSTANCE_DUPLICATE, set, properties::INSTANCE_ID, message);
        report.distrust(first, properties::INSTANCE_ID);
        report.dispute(first);
    }
}

fn check_needed<'a>(
    scope: Scope,
    set: SetView<'a>,
    shapes: &mut Shapes<'a>,
    present: &HashSet<Auid>,
    report: &mut Report,
) {
    let mut absent = 0;
    for needed in shapes.needed_by(set.class_id()) {
        let id = needed.property.id;
        if present.contains(&id.canonical()) {
            let is_unknown = |unknown| set.raw().bytes_of(id) == Some(unknown);
            if needed.is_best_effort && needed.distinguished.is_some_and(is_unknown) {
                // Immersive audio has no channels, and its mapping asks for this value. A picture
                // that never passed a video interface has no lines: `picture-line-map` tells of it.
                let has_none = id.matches(properties::VIDEO_LINE_MAP.id())
                    || id.matches(properties::CHANNEL_COUNT.id())
                        && set.is::<IabEssenceDescriptor>();
                if has_none && scope.is_complete {
                    continue;
                } else if scope.is_complete {
                    let message = "it has the value for \"not known\", in a complete partition";
                    let rule = BEST_EFFORT
                        .tolerated_if(is_dispensable(set, id) || is_left_to_stream(set, id));
                    report.property(&rule, set, id, message);
                }
                report.distrust(set, id);
            }
            continue;
        }
        // B.7 and B.10 have conditions on these two, which the rules for tracks and clips apply.
        if id.matches(properties::TRACK_ID.id()) && set.is::<Track>()
            || id.matches(properties::START_POSITION.id()) && set.is::<SourceClip>()
        {
            continue;
        }
        // The legacy Root of ST 377-2 clause 10 has a MetaDictionary in place of its extensions.
        if id.matches(properties::ROOT_EXTENSIONS.id())
            && set.children().iter().any(SetView::is::<MetaDictionary>)
        {
            continue;
        }
        absent += 1;
        if absent > MAX_ABSENT && report.lacks(set, id) {
            let message = "it is absent, and the properties after it were not looked for";
            return report.property(&PROPERTY_MISSING, set, id, message);
        } else if absent > MAX_ABSENT {
            return;
        } else if !report.lacks(set, id) {
            report.distrust(set, id);
        } else {
            let how = if needed.is_best_effort { ", even while it is not known" } else { "" };
            let is_definition =
                set.is::<DefinitionObject>() && !id.matches(properties::INSTANCE_ID.id());
            let missing = PROPERTY_MISSING.tolerated_if(is_dispensable(set, id));
            let rule = if is_definition { &DEFINITION_MISSING } else { &missing };
            let message = format_args!("it is absent; every {} has it{how}", set.class_name());
            report.property(rule, set, id, message);
        }
    }
}
