//! Random schemas over every kind of type come back from a file with no register.

use mxf_model::classes::{DescriptiveFramework, DescriptiveObject, InterchangeObject};
use mxf_model::codec::Encoding;
use mxf_model::dictionary::*;
use mxf_model::{
    Auid, Date, Dictionary, Group, Item, Rational, SetBuilder, Uuid, Value, properties, type_ids,
};
use mxf_runtime::{Header, MxfFile, ReadOptions, kxs, plugin};
use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::sample;

const KINDS: usize = 21;

struct Maker {
    rng: TestRng,
    tables: Tables,
    count: u32,
}

impl Maker {
    fn below(&mut self, end: usize) -> usize {
        self.rng.next_u32() as usize % end
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    fn uuid(&mut self) -> Uuid {
        let bits = u128::from(self.rng.next_u64()) << 64 | u128::from(self.rng.next_u64());
        Uuid::from_u128(bits | 1 << 63)
    }

    /// A label in the experimental node of a register, or a UUID.
    fn identity(&mut self, register: u32) -> Identity {
        self.count += 1;
        let label =
            0x060e2b34 << 96 | u128::from(register) << 64 | 0x0f << 56 | u128::from(self.count);
        let id = if self.below(3) == 0 { self.uuid().into() } else { Auid::from_u128(label) };
        let namespace = self.pick(&["urn:example:one", "urn:example:two"]);
        Identity::new(id, namespace, format!("Name{}", self.count), "Made <at> random & \"odd\"")
    }

    fn dictionary(&self) -> Dictionary {
        Dictionary::default().with_owned(self.tables.clone().into())
    }

    fn add_type(&mut self, kind: TypeKind) -> Auid {
        let identity = self.identity(0x0104_0101);
        self.tables.types.push(TypeDef::new(identity, kind));
        self.tables.types.last().unwrap().id
    }

    /// A type all of whose values have one size, so that it can be a part of another.
    fn sized(&mut self, dictionary: &Dictionary) -> Auid {
        let own = self.tables.types.iter().map(|def| def.id);
        let registered =
            [type_ids::U_INT16, type_ids::RATIONAL, type_ids::INT48, type_ids::BOOLEAN];
        let is_small = |id: &Auid| dictionary.size_of(*id).is_some_and(|size| size < 100);
        let choices: Vec<_> = own.chain(registered).filter(is_small).collect();
        self.pick(&choices)
    }

    fn kind(&mut self, choice: usize, class: Auid) -> TypeKind {
        let dictionary = self.dictionary();
        let encoding = self.pick(&[Encoding::Utf16, Encoding::Iso7, Encoding::Utf8]);
        let named = |values: [VariantValue; 2]| {
            let names = ["First", "Second"].into_iter().zip(values);
            names.map(|(name, value)| Variant::new(name.into(), value)).collect()
        };
        match choice {
            0 => TypeKind::Unsigned(self.pick(&[1, 2, 3, 4, 6, 8])),
            1 => TypeKind::Signed(self.pick(&[1, 2, 3, 4, 6, 8])),
            2 => TypeKind::Float(self.pick(&[2, 4, 8])),
            3 => TypeKind::Character(encoding),
            4 => TypeKind::String(encoding),
            5 => TypeKind::StringArray(encoding),
            6 => self.pick(&[
                TypeKind::Boolean,
                TypeKind::Auid,
                TypeKind::Uuid,
                TypeKind::Rational,
                TypeKind::Date,
            ]),
            7 => self.pick(&[TypeKind::Bytes, TypeKind::Stream]),
            8 => TypeKind::Opaque,
            9 => TypeKind::Indirect,
            10 => {
                let fields = 0..1 + self.below(3);
                TypeKind::Record(
                    fields
                        .map(|at| Field::new(format!("Field{at}").into(), self.sized(&dictionary)))
                        .collect(),
                )
            }
            11 => {
                let (base, last) = self.pick(&[
                    (type_ids::U_INT8, 255),
                    (type_ids::INT16, -7),
                    (type_ids::U_INT64, u64::MAX.into()),
                ]);
                TypeKind::Enumeration(base, named([1, last].map(VariantValue::Integer)))
            }
            12 => TypeKind::Enumeration(
                type_ids::AUID,
                named([(); 2].map(|()| VariantValue::Auid(self.uuid().into()))),
            ),
            13 => TypeKind::Enumeration(
                type_ids::ISO7,
                named(["First", "Second"].map(|text| VariantValue::Text(text.into()))),
            ),
            14 => TypeKind::FixedArray(self.part(&dictionary), 1 + self.below(3) as u32),
            15 => TypeKind::Array(self.part(&dictionary)),
            16 => TypeKind::Set(self.part(&dictionary)),
            17 => TypeKind::Series(self.part(&dictionary)),
            18 => TypeKind::Rename(
                self.tables.types.last().map_or(type_ids::UTF16_STRING, |def| def.id),
            ),
            19 => TypeKind::StrongReference(class),
            _ => TypeKind::WeakReference(class, WeakKey::Instance),
        }
    }

    /// An item of an array. An array of characters would be a string, or several.
    fn part(&mut self, dictionary: &Dictionary) -> Auid {
        let id = self.sized(dictionary);
        match dictionary.base_type(id).unwrap().kind {
            TypeKind::Character(_) => type_ids::U_INT32,
            _ => id,
        }
    }

    fn values(&mut self, dictionary: &Dictionary, item: Auid, count: usize) -> Value {
        Value::Array((0..count).map(|_| self.value(dictionary, item)).collect())
    }

    fn value(&mut self, dictionary: &Dictionary, type_id: Auid) -> Value {
        let (number, count) = (self.rng.next_u64(), self.below(4));
        let text = |of| {
            if of == Encoding::Iso7 { format!("t{number}") } else { format!("é𝄞{number}") }
        };
        match dictionary.type_def(type_id).unwrap().kind {
            TypeKind::Unsigned(size) => Value::Integer((number >> (64 - 8 * size)).into()),
            TypeKind::Signed(size) => Value::Integer((number as i64 >> (64 - 8 * size)).into()),
            TypeKind::Float(_) => Value::Float(f64::from(number as i8) / 4.0),
            TypeKind::Character(_) => Value::Text(char::from(b'a' + count as u8).into()),
            TypeKind::String(of) => Value::Text(text(of)),
            TypeKind::StringArray(of) => Value::Array(vec![Value::Text(text(of)); count]),
            TypeKind::Boolean => Value::Boolean(count < 2),
            TypeKind::Auid => Value::Auid(self.uuid().into()),
            TypeKind::Uuid | TypeKind::WeakReference(..) => Value::Uuid(self.uuid()),
            TypeKind::StrongReference(_) => Value::StrongRef(self.uuid()),
            TypeKind::Rational => Value::Rational(Rational::new(number as i32, 1001)),
            TypeKind::Date => Value::Date("2031-04-09".parse::<Date>().unwrap()),
            TypeKind::Indirect => {
                // Nothing but this value names the type.
                let hidden = self.tables.types[0].id;
                Value::Indirect(hidden, Box::new(self.value(dictionary, hidden)))
            }
            TypeKind::Record(ref fields) => Value::Record(
                fields.iter().map(|field| self.value(dictionary, field.type_id)).collect(),
            ),
            TypeKind::Enumeration(_, ref variants) => Value::from(&self.pick(variants).value),
            TypeKind::FixedArray(item, count) => self.values(dictionary, item, count as usize),
            TypeKind::Array(item) | TypeKind::Set(item) | TypeKind::Series(item) => {
                self.values(dictionary, item, count)
            }
            TypeKind::Rename(base) => self.value(dictionary, base),
            _ => Value::Bytes(number.to_be_bytes()[count..].to_vec()),
        }
    }

    fn add_class(&mut self, parent: Auid) -> Auid {
        let identity = self.identity(0x027f_0101);
        self.tables.classes.push(ClassDef::new(identity, Some(parent), true));
        self.tables.classes.last().unwrap().id
    }

    /// Makes a schema, and returns its framework class with a value for each of its properties.
    fn schema(&mut self) -> (Auid, Vec<(Auid, Value)>) {
        let other = self.add_class(DescriptiveObject::ID);
        let base = self.add_class(DescriptiveFramework::ID);
        let class = self.add_class(base);
        self.add_type(TypeKind::Signed(4));
        let (first, mut typed) = (self.below(KINDS), Vec::new());
        for step in 0..KINDS + 6 {
            let choice = if step < 6 { self.below(KINDS) } else { (first + step) % KINDS };
            let kind = self.kind(choice, other);
            let (type_id, identity) = (self.add_type(kind), self.identity(0x0101_0101));
            let (holder, requirement) = self.pick(&[
                (class, Requirement::Required),
                (base, Requirement::Optional),
                (InterchangeObject::ID, Requirement::Optional),
            ]);
            self.tables.members.push(Member::new(holder, identity.id, requirement));
            typed.push((identity.id, type_id));
            self.tables.properties.push(PropertyDef::new(identity, Some(type_id), None));
        }
        let dictionary = self.dictionary();
        (class, typed.into_iter().map(|(id, of)| (id, self.value(&dictionary, of))).collect())
    }
}

#[track_caller]
fn assert_holds(header: &Header, source: &Dictionary, class: Auid, values: &[(Auid, Value)]) {
    let set = header.sets_of(class).next().unwrap();
    assert_eq!(set.class(), source.class(class));
    let members = |dictionary: &Dictionary| {
        let mut members = dictionary.members(class);
        members.sort_by_key(|member| member.property);
        members
    };
    assert_eq!(members(header.dictionary()), members(source));
    for (id, value) in values {
        let property = set.properties().find(|view| view.item().property == Some(*id)).unwrap();
        assert_eq!(property.definition(), source.property(*id));
        assert_eq!(property.value().as_ref(), Ok(value));
        let [read, made] = [header.dictionary(), source]
            .map(|own| own.base_type(property.type_id().unwrap()).unwrap());
        assert_eq!(read.name_of(value), made.name_of(value));
    }
}

#[test]
fn values_come_back_with_the_built_in_registers_alone() {
    for seed in 0..48 {
        let rng = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
        let mut maker = Maker { rng, tables: Tables::default(), count: 0 };
        let (class, values) = maker.schema();
        let source = maker.dictionary();
        let bytes = sample::file(|header| {
            header.set_dictionary(source.clone());
            let mut set = SetBuilder::new(class);
            for (id, value) in &values {
                let type_id = source.property(*id).unwrap().type_id.unwrap();
                set.push(Item::new(*id, &source.encode(type_id, value).unwrap()));
            }
            let (set, package) =
                (header.insert_set(set.build()).unwrap(), sample::material(header));
            plugin::add_descriptive(header, package, set, maker.uuid().into(), None).unwrap();
            kxs::embed(header).unwrap();
        });
        let header = MxfFile::read(bytes).unwrap().into_header();
        assert_holds(&header, &source, class, &values);

        let mut with_source = header.clone();
        with_source.set_dictionary(source.clone());
        for header in [&header, &with_source] {
            let mut findings = crate::wire::kxs_findings(header);
            findings.retain(|&rule| rule != "kxs-wider-type");
            assert_eq!(findings, [""; 0], "seed {seed}");
        }

        // Loading the registers is the slow part, so a few seeds take the exported ones.
        if seed % 12 == 0 {
            let folder = tempfile::tempdir().unwrap();
            for register in kxs::export(&header) {
                std::fs::write(folder.path().join(register.file_name), register.xml).unwrap();
            }
            let (exported, notes) = mxf_runtime::load_registers(&[folder.path()]).unwrap();
            assert_eq!(notes, []);
            let mut bare = header.clone();
            let is_meta =
                |set: &mxf_runtime::SetView| set.value(properties::META_DEFINITION_NAME).is_some();
            header.sets().filter(is_meta).for_each(|set| bare.remove_set(set.id()).unwrap());
            let options = ReadOptions::new().dictionary(exported);
            assert_holds(
                &Header::parse(bare.to_bytes().unwrap(), &options).unwrap(),
                &source,
                class,
                &values,
            );
        }
    }
}
