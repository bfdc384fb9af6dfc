//! Extensions (ST 377-2) and plug-ins (ST 377-1 9.7, 9.8.5 to 9.8.7).

mod definitions;
mod extensions_header;
mod plugins;

use super::{Report, Scope, rules};

rules! {
    /// The header metadata has one Root at most.
    ROOT_COUNT: Error, "kxs-root-count", "ST 377-2 8.2.1";
    /// A Root lists the file's extension schemes.
    ROOT_EXTENSIONS: Error, "kxs-root-extensions", "ST 377-2 8.2.2";
    /// RootFormatVersion is 12h or greater.
    ROOT_VERSION: Error, "kxs-root-version", "ST 377-2 8.2.3";
    /// The Extensions Header starts with the Root, right after the primer, and ends before the
    /// Preface.
    PLACEMENT: Error, "kxs-placement", "ST 377-2 8.1";
    /// No two extension schemes have one identifier.
    SCHEME_ID: Error, "kxs-scheme-id", "ST 377-2 8.1";
    /// The header metadata has one Dictionary at most.
    DICTIONARY_COUNT: Error, "kxs-dictionary-count", "ST 377-2 6.1.1";
    /// ObjectClass names the class of the set's key, or a subclass of it.
    OBJECT_CLASS: Error, "kxs-object-class", "ST 377-2 5.4";
    /// A definition agrees with the register and with every other definition of its identifier,
    /// and an alias has the type of its original.
    CONFLICT: Error, "kxs-conflict", "ST 377-2 7.1";
    /// The same in a legacy dictionary, which describes AAF's model and so differs in known ways.
    LEGACY_CONFLICT: Note, "kxs-legacy-conflict", "ST 377-2 7.1";
    /// The definitions are in the form of clause 8, not in that of clause 10 or of a draft.
    LEGACY: Note, "kxs-legacy-form", "ST 377-2 10";
    /// What a definition refers to is defined, in the file or in a register.
    UNRESOLVED: Warning, "kxs-unresolved", "ST 377-2 7.3";
    /// No class descends from itself, and no type contains itself.
    CIRCULAR: Error, "kxs-circular", "ST 377-2 8.5.3";
    /// A definition can mean something: sizes and counts above zero, a name for each member, values
    /// that fit their type, and a class that descends from InterchangeObject.
    MALFORMED: Error, "kxs-malformed", "ST 377-2 8";
    /// No two classes, properties or types of one symbol space have one name.
    NAME: Warning, "kxs-name-unique", "ST 377-2 8.4.2";
    /// Each name and each value of an enumeration occurs once.
    ENUMERATION: Error, "kxs-enumeration-unique", "ST 377-2 8.14.3";
    /// The TargetSet of a weak reference type is a path of strong references, from the Root to
    /// sets of the class that it refers to.
    TARGET_SET: Warning, "kxs-target-set", "ST 377-2 8.21.3";
    /// A type stays within clause 8, which ST 2134 and the registers do not always do.
    WIDER_TYPE: Note, "kxs-wider-type", "ST 377-2 8.9 to 8.24";

    /// No two plug-ins of one kind have one identifier.
    PLUGIN_ID: Error, "plugin-id-unique", "ST 377-1 9.7.4, 9.8.6";
    /// The Preface lists the scheme of every plug-in.
    PLUGIN_SCHEME: Error, "plugin-scheme-listed", "ST 377-1 9.7.4, 9.8.6";
    /// Each object of a plug-in links to that plug-in.
    PLUGIN_LINK: Error, "plugin-link", "ST 377-1 9.7.4, 9.8.6";
    /// An application environment is a URI.
    ENVIRONMENT: Error, "plugin-environment", "ST 377-1 9.7.4, 9.8.5";
    /// What an application plug-in owns is an application referenced object with an ObjectClass.
    REFERENCED_OBJECT: Error, "plugin-referenced-object", "ST 377-1 9.7.4";
    /// The objects of an application plug-in have no plug-ins of their own.
    NESTED: Error, "plugin-nested", "ST 377-1 9.7.4";
    /// A set with no application plug-ins has no batch of them.
    EMPTY_BATCH: Error, "plugin-empty-batch", "ST 377-1 A.1";
    /// An application plug-in has no required property of the set that it extends.
    HOST_PROPERTY: Error, "plugin-host-property", "ST 377-1 C.2";
    /// A descriptive segment with a plug-in identifier names its scheme.
    SEGMENT_SCHEME: Error, "plugin-segment-scheme", "ST 377-1 9.8.6";
}

/// The "shall"s that are not checked: the clause, and what it asks and why it is left.
pub(super) static UNCHECKED: &[(&str, &str)] = &[
    (
        "ST 377-2 5.4, 6.1.1, 7.1",
        "Every extension has a definition. It may be published in a register that is not at hand.",
    ),
    (
        "ST 377-2 7.1, 8.4.2",
        "A definition has the registered name. Names are for display, and the standards' own \
         examples differ from the registers.",
    ),
    (
        "ST 377-1 9.7.4, 9.8.5",
        "Weak references between plug-ins stay within a scheme and environment. A scheme's own \
         specification may allow more, and dark content cannot be searched for them.",
    ),
    (
        "ST 377-1 9.7.4",
        "A plug-in object has an ObjectClass only for a new class, and BaseClass is the nearest \
         MXF class. C.2 contradicts the first, and the second needs the scheme's specification.",
    ),
];

pub(super) fn check(scope: Scope, report: &mut Report) {
    extensions_header::check(scope.header, report);
    definitions::check(scope.header, report);
    plugins::check(scope, report);
}
