//! Camera acquisition metadata (RDD 18), which ancillary packets carry.

use std::fmt;

use mxf_model::classes::{
    CameraUnitAcquisitionMetadata, LensUnitAcquisitionMetadata, UserDefinedAcquisitionMetadata,
};
use mxf_model::dictionary::PropertyDef;
use mxf_model::{Auid, Class, Dictionary, Primer, RawSet, SetBuffer, Value, properties};
use serde::{Serialize, Serializer};
use serde_json::Value as Json;

use super::Frame;
use crate::printable;
use crate::wire::Triplet;

/// The DID and SDID of its packets.
const PACKET: [u8; 2] = [0x43, 0x05];

/// The camera metadata of one edit unit. It serializes as a map of its [settings](Self::settings).
#[derive(Debug, Clone, Default)]
pub struct Camera {
    pub(super) sets: Vec<RawSet>,
}

/// One property of the camera metadata, in its unit.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Setting {
    /// Its symbol in the registers, such as `IrisFNumber`.
    pub symbol: String,
    /// A number, a truth value, a text, the name of a code, or a list. It is null if it is malformed.
    pub value: Json,
    /// The unit of a number, such as `m` or `dB`. It may be empty.
    pub unit: &'static str,
}

/// How a stored number becomes one in its unit.
#[derive(Clone, Copy)]
enum Scale {
    /// This many steps make one unit.
    Steps(u32),
    /// Sixteen stops, from f/256 up to f/1.
    Aperture,
    /// A signed power of ten in the top four bits, and its multiplier below.
    Decimal,
}

const UNITS: &[(Auid, Scale, &str)] = {
    use Scale::*;
    use properties::*;
    &[
        (IRIS_F_NUMBER.id(), Aperture, ""),
        (IRIS_T_NUMBER.id(), Aperture, ""),
        (FOCUS_POSITION_FROM_IMAGE_PLANE.id(), Decimal, "m"),
        (FOCUS_POSITION_FROM_FRONT_LENS_VERTEX.id(), Decimal, "m"),
        (LENS_ZOOM_ACTUAL_FOCAL_LENGTH.id(), Decimal, "m"),
        (LENS_ZOOM35MM_STILL_CAMERA_EQUIVALENT.id(), Decimal, "m"),
        (OPTICAL_EXTENDER_MAGNIFICATION.id(), Steps(1), "%"),
        (ELECTRICAL_EXTENDER_MAGNIFICATION.id(), Steps(1), "%"),
        (IMAGE_SENSOR_DIMENSION_EFFECTIVE_WIDTH.id(), Steps(1), "µm"),
        (IMAGE_SENSOR_DIMENSION_EFFECTIVE_HEIGHT.id(), Steps(1), "µm"),
        (CAPTURE_FRAME_RATE.id(), Steps(1), "frames/s"),
        (SHUTTER_SPEED_TIME.id(), Steps(1), "s"),
        (SHUTTER_SPEED_ANGLE.id(), Steps(60), "°"),
        (CAMERA_MASTER_GAIN_ADJUSTMENT.id(), Steps(100), "dB"),
        (WHITE_BALANCE.id(), Steps(1), "K"),
        (TINT_CORRECTION.id(), Steps(100_000), "Δuv"),
        (CAMERA_MASTER_BLACK_LEVEL.id(), Steps(10), "%"),
        (CAMERA_KNEE_POINT.id(), Steps(10), "%"),
        (CAMERA_LUMINANCE_DYNAMIC_RANGE.id(), Steps(10), "%"),
    ]
};

impl Scale {
    fn apply(self, stored: f64) -> f64 {
        match self {
            Self::Steps(steps) => stored / f64::from(steps),
            Self::Aperture => ((8.0 * (1.0 - stored / 65536.0)).exp2() * 1e4).round() / 1e4,
            Self::Decimal => {
                let bits = stored as u16;
                let power = i32::from(bits as i16 >> 12);
                // Dividing gives the nearest number to the decimal, and multiplying would not.
                f64::from(bits & 0xfff) * 10f64.powi(power.max(0)) / 10f64.powi(-power.min(0))
            }
        }
    }
}

/// Adds to `frame` the sets in its packets from `first` on. A set may be split between packets.
pub(super) fn read(frame: &mut Frame, first: usize, offset: u64) {
    let packets = frame.ancillary[first..].iter().filter(|it| [it.did, it.sdid] == PACKET);
    // The first word of each numbers it.
    let bytes: Vec<u8> = packets.flat_map(|packet| packet.data.iter().skip(1).copied()).collect();
    if bytes.is_empty() {
        return;
    }
    let buffer = SetBuffer::new(bytes, Primer::default());
    let mut start = 0;
    while buffer.bytes()[start..].iter().any(|&byte| byte != 0) {
        let triplet = Triplet::parse(&buffer.bytes()[start..], start as u64).ok();
        let (Some(triplet), Ok(set)) = (triplet, buffer.set_at(start)) else {
            return frame.add_fault(offset, "the camera metadata is cut short or malformed");
        };
        frame.camera.sets.extend(RawSet::is_set_key(triplet.key).then_some(set));
        start = triplet.end() as usize;
    }
}

impl Camera {
    /// Whether the edit unit has none.
    pub fn is_empty(&self) -> bool {
        self.sets.is_empty()
    }

    /// The first set of a class, such as [`LensUnitAcquisitionMetadata`], with its numbers as they
    /// are stored.
    pub fn get<T: Class>(&self) -> Option<T> {
        self.sets.iter().find(|set| set.key().matches(T::ID)).map(T::from_set)
    }

    /// Every set as it is stored, a vendor's too.
    pub fn sets(&self) -> &[RawSet] {
        &self.sets
    }

    /// Every property that RDD 18 defines, once, in the order of the file.
    pub fn settings(&self) -> Vec<Setting> {
        fn tags_of<T: Class>(set: &RawSet) -> Option<&'static [(u16, Auid)]> {
            set.key().matches(T::ID).then_some(T::FIXED_TAGS)
        }
        let mut settings: Vec<Setting> = Vec::new();
        for set in &self.sets {
            let dictionary = Dictionary::default();
            let tags = (tags_of::<LensUnitAcquisitionMetadata>(set))
                .or(tags_of::<CameraUnitAcquisitionMetadata>(set))
                .or(tags_of::<UserDefinedAcquisitionMetadata>(set));
            for item in set.items() {
                let known = tags.into_iter().flatten().find(|(tag, _)| item.tag == Some(*tag));
                if let Some(&(_, id)) = known.filter(|(_, id)| *id != properties::INSTANCE_ID.id())
                    && let Some(property) = dictionary.property(id)
                    && settings.iter().all(|setting| setting.symbol != property.symbol)
                {
                    settings.push(Setting::new(property, item.value, &dictionary));
                }
            }
        }
        settings
    }
}

impl Setting {
    fn new(property: &PropertyDef, bytes: &[u8], dictionary: &Dictionary) -> Self {
        let row = UNITS.iter().find(|(id, ..)| id.matches(property.id));
        let (scale, unit) = row.map_or((Scale::Steps(1), ""), |&(_, scale, unit)| (scale, unit));
        let value = property.type_id.and_then(|type_id| {
            let value = dictionary.decode(type_id, bytes).ok()?;
            let name = dictionary.base_type(type_id).and_then(|def| def.name_of(&value));
            Some(name.map_or_else(|| to_json(&value, scale, dictionary), Json::from))
        });
        Self { symbol: property.symbol.to_string(), value: value.unwrap_or_default(), unit }
    }
}

fn to_json(value: &Value, scale: Scale, dictionary: &Dictionary) -> Json {
    let number = |stored: f64| match scale.apply(stored) {
        whole if whole == whole as i64 as f64 => Json::from(whole as i64),
        other => Json::from(other),
    };
    match value {
        Value::Integer(stored) => number(*stored as f64),
        Value::Float(stored) => number(*stored),
        Value::Rational(ratio) => number(f64::from(ratio.numerator) / f64::from(ratio.denominator)),
        Value::Boolean(value) => Json::from(*value),
        Value::Array(items) => items.iter().map(|item| to_json(item, scale, dictionary)).collect(),
        Value::Auid(id) => {
            dictionary.label(*id).map_or(id.to_string(), |label| label.symbol.to_string()).into()
        }
        other => other.to_string().into(),
    }
}

/// `WhiteBalance 5600 K`. Lengths under a metre are in millimetres, and short times are fractions.
impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rounded = |number: f64| (number * 1e5).round() / 1e5;
        write!(f, "{} ", self.symbol)?;
        match (self.value.as_f64(), self.unit) {
            (Some(metres @ ..1.0), "m") => write!(f, "{} mm", rounded(metres * 1e3)),
            (Some(time @ 1e-9..1.0), "s") => write!(f, "1/{} s", rounded(1.0 / time)),
            (Some(number), unit @ ("" | "°")) => write!(f, "{}{unit}", rounded(number)),
            (Some(number), unit) => write!(f, "{} {unit}", rounded(number)),
            (None, _) if self.value.is_null() => f.write_str("malformed"),
            (None, _) => f.write_str(&printable(&self.value.to_string())),
        }
    }
}

impl Serialize for Camera {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.settings().into_iter().map(|it| (it.symbol, it.value)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn apertures_and_distances_are_in_their_units() {
        let apertures = [0x8000, 0xc000, 0xd000].map(|bits| Scale::Aperture.apply(bits.into()));
        assert_eq!(apertures, [16.0, 4.0, 2.8284]);
        let metres = [0xd9c4, 0xd032, 0x0007, 0x2003].map(|bits| Scale::Decimal.apply(bits.into()));
        assert_eq!(metres, [2.5, 0.05, 7.0, 300.0]);
    }
}
