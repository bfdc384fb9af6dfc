//! Makes a value of every property of a group through the dictionary, reads it with the generated
//! struct and writes it again from the struct's fields alone. So it also shows that the two agree.

use mxf_model::dictionary::{TypeKind, WeakKey};
use mxf_model::{
    Auid, Class, Dictionary, GroupVisitor, Item, Pack, Primer, Residue, SetBuffer, SetBuilder,
    Umid, Uuid, Value, ber,
};

/// How long each run of bytes is, and so what a member that gives its length must say.
const BYTES: usize = 3;

pub(crate) struct Check {
    dictionary: Dictionary,
    /// Makes each value differ from its neighbours, so that a swap shows.
    counter: u8,
    pub(crate) groups: usize,
}

impl Check {
    pub(crate) fn new(dictionary: Dictionary) -> Self {
        Self { dictionary, counter: 0, groups: 0 }
    }

    fn sample(&mut self, type_id: Auid) -> Value {
        self.counter = self.counter % 90 + 1;
        let n = self.counter;
        let kind = self.dictionary.type_def(type_id).unwrap().kind.clone();
        let mut several =
            |item, count| Value::Array((0..count).map(|_| self.sample(item)).collect());
        match kind {
            TypeKind::Unsigned(size @ 17..) | TypeKind::Signed(size @ 17..) => {
                Value::Bytes(vec![n; size.into()])
            }
            TypeKind::Unsigned(size) => Value::Integer(i128::from(n) << (8 * (size - 1))),
            TypeKind::Signed(size) => Value::Integer(-i128::from(n) << (8 * (size - 1))),
            TypeKind::Float(_) => Value::Float(f64::from(n) / 4.0),
            TypeKind::Boolean => Value::Boolean(n.is_multiple_of(2)),
            TypeKind::Character(_) => Value::Text(char::from(b' ' + n).into()),
            TypeKind::String(_) => Value::Text(format!("text {n:02}")),
            TypeKind::StringArray(_) => {
                Value::Array(vec![Value::Text(format!("a{n}")), Value::Text(String::new())])
            }
            TypeKind::Auid | TypeKind::WeakReference(_, WeakKey::Auid) => {
                Value::Auid(Auid::from_bytes([n; 16]))
            }
            TypeKind::Uuid | TypeKind::WeakReference(..) => Value::Uuid(Uuid::from_bytes([n; 16])),
            TypeKind::StrongReference(_) => Value::StrongRef(Uuid::from_bytes([n; 16])),
            TypeKind::Umid => Value::Umid(Umid::from_bytes([n; 32])),
            TypeKind::Rational => Value::Rational(mxf_model::Rational::new(n.into(), 1001)),
            TypeKind::Timestamp => {
                Value::Timestamp(format!("20{n:02}-02-03T04:05:06.008Z").parse().unwrap())
            }
            TypeKind::Date => Value::Date(format!("20{n:02}-02-03").parse().unwrap()),
            TypeKind::Time => Value::Time(format!("04:05:{n:02}Z").parse().unwrap()),
            TypeKind::Version => Value::Version(mxf_model::Version::new(1, n)),
            TypeKind::Bytes | TypeKind::Stream | TypeKind::Opaque => Value::Bytes(vec![n; BYTES]),
            TypeKind::Indirect => {
                Value::Indirect(mxf_model::type_ids::INT32, Box::new(Value::Integer(n.into())))
            }
            TypeKind::FixedArray(item, count) => several(item, count),
            TypeKind::Array(item) | TypeKind::Set(item) | TypeKind::Series(item) => {
                several(item, 2)
            }
            TypeKind::Record(fields) => {
                Value::Record(fields.iter().map(|field| self.sample(field.type_id)).collect())
            }
            TypeKind::Enumeration(base, _) | TypeKind::Rename(base) => self.sample(base),
            other => panic!("no sample of {other:?}"),
        }
    }

    fn bytes(&mut self, property: Auid) -> Vec<u8> {
        let def = self.dictionary.property(property).unwrap().clone();
        let Some(type_id) = def.type_id else { return vec![7; BYTES] };
        let value = match self.sample(type_id) {
            Value::Integer(_) if def.symbol.ends_with("Length") => Value::Integer(BYTES as i128),
            value => value,
        };
        let bytes = self
            .dictionary
            .encode(type_id, &value)
            .unwrap_or_else(|error| panic!("{} {error}", def.symbol));
        assert_eq!(self.dictionary.decode(type_id, &bytes), Ok(value), "{}", def.symbol);
        bytes
    }
}

impl GroupVisitor for Check {
    fn class<T: Class>(&mut self) {
        let mut builder = SetBuilder::new(T::ID);
        for member in self.dictionary.members(T::ID) {
            builder.push(Item::new(member.property, &self.bytes(member.property)));
        }
        let (original, mut primer, mut wire) = (builder.build(), Primer::default(), Vec::new());
        original.encode(&mut primer, &mut wire).unwrap();

        let mut value = T::from_set(&SetBuffer::new(wire, primer).set_at(0).unwrap());
        assert_eq!(value.faults(), [], "{}", T::SYMBOL);
        *value.residue_mut() = Residue::default();
        assert_eq!(value.to_set().unwrap(), original, "{}", T::SYMBOL);
        self.groups += 1;
    }

    fn pack<T: Pack>(&mut self) {
        let mut wire = Vec::new();
        for member in self.dictionary.members(T::ID) {
            let bytes = self.bytes(member.property);
            match T::CODING {
                0x05 => {}
                0x04 => ber::write(bytes.len() as u64, 1, &mut wire),
                0x44 => wire.extend((bytes.len() as u16).to_be_bytes()),
                other => panic!("no sample of the coding {other:02x}"),
            }
            wire.extend(bytes);
        }
        let value = T::decode(&wire).unwrap_or_else(|error| panic!("{}: {error}", T::SYMBOL));
        // Bytes that no field took would be carried along, and hide that.
        assert!(format!("{value:?}").contains("trailing: []"), "{value:?}");
        assert_eq!(value.encode_value().unwrap(), wire, "{}", T::SYMBOL);
        self.groups += 1;
    }
}
