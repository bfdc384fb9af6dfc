use mxf_model::classes::*;
use mxf_model::{
    Auid, Class, Group, Rational, RawSet, StrongRef, Uuid, WeakRef, properties as p, type_ids,
};
use mxf_runtime::write::{Builder, Mapping, Writer};
use mxf_runtime::{Header, MxfFile, SetId, kxs, plugin};

use crate::cases::Cases;

const SCHEME: Auid = Auid::from_u128(0x060e2b34_04010101_0f010000_00000000);
const OWN: Auid = Auid::from_u128(0x060e2b34_01040101_0f010000_00000000);
const OTHER: Auid = Auid::from_u128(0x060e2b34_01040101_0f020000_00000000);

pub(crate) fn cases(cases: &mut Cases) {
    let mut described = sound_header();
    let scheme = kxs::Scheme::new(SCHEME, "urn:example:cases");
    kxs::embed_scheme(&mut described, &scheme, &[TlcSegment::ID]).unwrap();
    extensions_header(cases, &described);
    definitions(cases, &described);
    application_plugins(cases);
    descriptive_plugins(cases);
}

fn sound_header() -> Header {
    let mono = WavePcmDescriptor::new(Rational::new(48_000, 1), 1, 16, 2, 96_000);
    let mut builder = Builder::op1a(Rational::new(25, 1));
    let track = builder.track(&mono, Mapping::WAVE_FRAMES).unwrap();
    let mut writer =
        Writer::new(std::io::Cursor::new(Vec::new()), builder.build().unwrap()).unwrap();
    writer.write(&[(track, &[0; 3840])]).unwrap();
    MxfFile::read(writer.finish().unwrap().into_inner()).unwrap().into_header()
}

fn first<T: Class>(header: &Header) -> SetId {
    header.sets_of(T::ID).next().unwrap().id()
}

fn change<T: Class>(header: &mut Header, change: impl FnOnce(&mut T)) {
    header.update(first::<T>(header), change).unwrap();
}

/// Inserts a set right after the Root.
fn insert_early<T: Class, As>(header: &mut Header, value: &T) -> StrongRef<As> {
    let set = header.insert(value).unwrap();
    header.move_to_front(&[first::<Root>(header), header.set(set).unwrap().id()]);
    StrongRef::new(set.instance_id())
}

fn define<T: Class>(header: &mut Header, definition: T) {
    let set = insert_early(header, &definition);
    change(header, |scheme: &mut ExtensionScheme| {
        scheme.meta_definitions.as_mut().unwrap().push(set)
    });
}

fn extensions_header(cases: &mut Cases, sound: &Header) {
    cases.header("kxs-root-count", sound, |header| {
        let mut root = Root::new(header.preface_set().unwrap().reference().unwrap());
        root.root_extensions = Some(Vec::new());
        header.insert(&root).unwrap();
    });
    cases.header("kxs-root-extensions", sound, |header| {
        header.remove_tree(first::<ExtensionScheme>(header)).unwrap();
        change(header, |root: &mut Root| root.root_extensions = None);
    });
    cases.header("kxs-root-version", sound, |header| {
        change(header, |root: &mut Root| root.root_format_version = Some(0x11));
    });
    cases
        .header("kxs-placement", sound, |header| header.move_to_front(&[first::<Preface>(header)]));
    cases.header("kxs-placement", sound, |header| {
        header.move_to_front(&[first::<Root>(header), first::<Preface>(header)]);
    });
    cases.header("kxs-scheme-id", sound, |header| {
        let twin =
            insert_early(header, &ExtensionScheme::new(Uuid::new_v4(), SCHEME, "urn:twin".into()));
        change(header, |root: &mut Root| root.root_extensions.as_mut().unwrap().push(twin));
    });
    cases.header("kxs-object-class", sound, |header| {
        change(header, |set: &mut ContentStorage| set.object_class = Some(TextLocator::ID.into()));
    });

    let mut with_dictionary = sound.clone();
    let dictionary = with_dictionary.insert(&Dictionary::new()).unwrap();
    change(&mut with_dictionary, |preface: &mut Preface| preface.dictionary = Some(dictionary));
    let orphan = with_dictionary.insert(&TextLocator::new("Spare".into())).unwrap();
    cases.header("kxs-dictionary-count", &with_dictionary, |header| {
        header.replace_set(orphan, RawSet::new(Dictionary::ID)).unwrap();
    });

    let add_legacy = |header: &mut Header| {
        let dictionary = insert_early(header, &MetaDictionary::new());
        change(header, |root: &mut Root| root.root_meta_dictionary = Some(dictionary));
    };
    cases.header("kxs-legacy-form", sound, add_legacy);
    let mut legacy = sound.clone();
    add_legacy(&mut legacy);
    cases.header("kxs-legacy-conflict", &legacy, |header| {
        let wide = TypeDefinitionInteger::new(type_ids::U_INT8, "aafUInt8".into(), 2, false);
        let wide = insert_early(header, &wide);
        change(header, |set: &mut MetaDictionary| set.type_definitions = Some(vec![wide]));
    });
}

fn definitions(cases: &mut Cases, sound: &Header) {
    let integer = |id, size| TypeDefinitionInteger::new(id, "Count".into(), size, false);
    let rename = |base: Auid| TypeDefinitionRename::new(OWN, "Count".into(), base.into());
    cases.header("kxs-conflict", sound, |header| define(header, integer(type_ids::U_INT8, 2)));
    cases.header("kxs-unresolved", sound, |header| define(header, rename(OTHER)));
    let identity = [p::ROOT_PREFACE.id(), p::IDENTIFICATION_LIST.id()];
    let skipping = [p::ROOT_PREFACE.id(), p::PACKAGES.id()];
    for path in [identity, skipping, [p::ROOT_PREFACE.id(), p::FORMAT_VERSION.id()], [OTHER; 2]] {
        let (name, class) = ("PackageLink".into(), Package::ID.into());
        let link = TypeDefinitionWeakObjectReference::new(OWN, name, class, path.into());
        cases.header("kxs-target-set", sound, |header| define(header, link));
    }
    cases.header("kxs-circular", sound, |header| define(header, rename(OWN)));
    cases.header("kxs-malformed", sound, |header| define(header, integer(OWN, 0)));
    cases.header("kxs-wider-type", sound, |header| define(header, integer(OWN, 3)));
    cases.header("kxs-name-unique", sound, |header| {
        [OWN, OTHER].into_iter().for_each(|id| define(header, integer(id, 1)));
    });
    cases.header("kxs-enumeration-unique", sound, |header| {
        let (base, names) = (type_ids::U_INT8.into(), vec!["On".into(), "Off".into()]);
        define(
            header,
            TypeDefinitionEnumeration::new(OWN, "Switch".into(), base, names, vec![1, 1]),
        );
    });
}

fn add_application(header: &mut Header) -> Uuid {
    let child = header.insert(&TextLocator::new("Shelf".into())).unwrap();
    let mut object = RawSet::new(ApplicationPlugInObject::ID);
    object.set(p::LOCATORS, &vec![child.upcast()]).unwrap();
    let (host, object) = (first::<MaterialPackage>(header), header.insert_set(object).unwrap());
    plugin::add_application(header, host, object, SCHEME, Some("urn:example:playout")).unwrap()
}

fn application_plugins(cases: &mut Cases) {
    type Head = ApplicationPlugInObject;
    type Object = ApplicationReferencedObject;
    let mut sound = sound_header();
    add_application(&mut sound);
    cases.header("plugin-scheme-listed", &sound, |header| {
        change(header, |preface: &mut Preface| preface.application_schemes = None);
    });
    cases.header("plugin-environment", &sound, |header| {
        change(header, |head: &mut Head| head.application_environment_id = Some("play out".into()));
    });
    cases.header("plugin-referenced-object", &sound, |header| {
        header
            .replace_set(
                first::<Object>(header),
                TextLocator::new("Shelf".into()).to_set().unwrap(),
            )
            .unwrap();
    });
    cases.header("plugin-empty-batch", &sound, |header| {
        change(header, |set: &mut ContentStorage| {
            set.application_plug_in_objects = Some(Vec::new())
        });
    });
    cases.header("plugin-nested", &sound, |header| {
        let inner = header.insert(&Head::new(Uuid::new_v4(), SCHEME)).unwrap();
        change(header, |head: &mut Head| head.application_plug_in_objects = Some(vec![inner]));
    });
    cases.header("plugin-host-property", &sound, |header| {
        let time = header.preface().unwrap().file_last_modified;
        header.set_property(first::<Head>(header), p::CREATION_TIME, &time).unwrap();
    });

    let second = add_application(&mut sound);
    cases.header("plugin-link", &sound, |header| {
        change(header, |set: &mut Object| {
            set.linked_application_plugin_instance_id = WeakRef::from_uuid(second)
        });
    });
}

fn descriptive_plugins(cases: &mut Cases) {
    let mut sound = sound_header();
    let [_, second] = [(); 2].map(|()| {
        let framework = sound.insert(&TextBasedFramework::new()).unwrap();
        let package = first::<MaterialPackage>(&sound);
        plugin::add_descriptive(&mut sound, package, framework, SCHEME, None).unwrap()
    });
    let link = |header: &mut Header, id: Option<Uuid>| {
        change(header, |set: &mut TextBasedFramework| {
            set.linked_descriptive_framework_plugin_id = id.map(WeakRef::from_uuid);
        });
    };
    cases.header("plugin-id-unique", &sound, |header| {
        change(header, |set: &mut DescriptiveMarker| {
            set.descriptive_metadata_plug_in_id = Some(second)
        });
        link(header, Some(second));
    });
    cases.header("plugin-link", &sound, |header| link(header, None));
    cases.header("plugin-segment-scheme", &sound, |header| {
        change(header, |set: &mut DescriptiveMarker| set.descriptive_metadata_scheme = None);
    });
    cases.header("plugin-scheme-listed", &sound, |header| {
        change(header, |preface: &mut Preface| preface.descriptive_schemes.clear());
    });
}
