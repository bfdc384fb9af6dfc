use std::fmt;

use crate::{Error, Result};

/// A count of frames from midnight, with the rule for showing it as hours, minutes, seconds and
/// frames (ST 12-1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Timecode {
    frames: i64,
    base: u32,
    drop_frame: bool,
}

impl Timecode {
    /// Frame `frames` at `base` whole frames a second; `None` if `base` is zero. Only multiples of
    /// 30 drop frames, so at other bases the flag has no effect.
    pub fn new(frames: i64, base: u32, drop_frame: bool) -> Option<Self> {
        (base > 0).then_some(Self { frames, base, drop_frame })
    }

    /// The frame that is labelled `10:00:00:00`, or `10:00:00;00` with drop frame, at `base` whole
    /// frames a second. It fails if no frame has that label.
    pub fn parse(text: &str, base: u32) -> Result<Self> {
        let (parts, drop_frame) = split(text).ok_or_else(|| {
            Error::invalid(format!("{text:?} is not a timecode such as 10:00:00:00 or 10:00:00;00"))
        })?;
        Self::from_parts(parts, base, drop_frame)
    }

    /// Like [`parse`](Self::parse), at the base of this one. It drops frames if either does.
    pub fn parse_like(self, text: &str) -> Result<Self> {
        let typed = Self::parse(text, self.base)?;
        Self::from_parts(typed.parts(), self.base, typed.drop_frame || self.is_drop_frame())
    }

    /// The frame with these hours, minutes, seconds and frames. It fails if there is none.
    pub fn from_parts(parts: [u32; 4], base: u32, drop_frame: bool) -> Result<Self> {
        let [hours, minutes, seconds, frames] = parts.map(i64::from);
        let midnight = Self { frames: 0, base, drop_frame };
        let dropped = midnight.dropped();
        let reason = if hours > 23 || minutes > 59 || seconds > 59 {
            "the clock ends at 23:59:59".into()
        } else if frames >= base.into() {
            format!("a second has {base} frames")
        } else if drop_frame && dropped == 0 {
            format!("no frames are dropped at {base} a second")
        } else if seconds == 0 && minutes % 10 != 0 && frames < dropped {
            format!("drop frame leaves out the first {dropped} labels of that minute")
        } else {
            let minutes = 60 * hours + minutes;
            let label = (60 * minutes + seconds) * i64::from(base) + frames;
            return Ok(Self { frames: label - dropped * (minutes - minutes / 10), ..midnight });
        };
        let separator = if drop_frame { ';' } else { ':' };
        Err(Error::invalid(format!(
            "the timecode {hours:02}:{minutes:02}:{seconds:02}{separator}{frames:02} cannot exist: {reason}"
        )))
    }

    /// The timecode this many frames later; `None` if the count overflows.
    pub fn checked_add(self, frames: i64) -> Option<Self> {
        Some(Self { frames: self.frames.checked_add(frames)?, ..self })
    }

    /// The frames from this one on to `other`, which has the same base, by the shorter way round the
    /// clock. It is 1 if `other` follows it, also at midnight.
    pub fn frames_until(self, other: Self) -> i64 {
        let day = self.frames_per_day();
        (other.frames.rem_euclid(day) - self.frames.rem_euclid(day) + day / 2).rem_euclid(day)
            - day / 2
    }

    /// The frame at another base that holds the start of this one.
    pub(crate) fn at_base(self, base: u32) -> Option<Self> {
        let scaled = i128::from(self.frames) * i128::from(base);
        Self::new(scaled.div_euclid(self.base.into()).try_into().ok()?, base, self.is_drop_frame())
    }

    /// Whether both show the same time, to a frame of the lower base.
    pub(crate) fn agrees_with(self, other: Self) -> bool {
        let lower = u64::from(self.base.min(other.base));
        let shown = |timecode: Self| {
            let [hours, minutes, seconds, frames] = timecode.parts();
            ([hours, minutes, seconds], u64::from(frames) * lower / u64::from(timecode.base))
        };
        self == other || shown(self) == shown(other)
    }

    /// The count, which may be negative or more than a day's.
    pub fn frames(self) -> i64 {
        self.frames
    }

    /// Whole frames a second.
    pub fn base(self) -> u32 {
        self.base
    }

    /// Whether labels are dropped to keep up with the clock.
    pub fn is_drop_frame(self) -> bool {
        self.drop_frame && self.base.is_multiple_of(30)
    }

    /// The flag as it was given, even where it has no effect.
    pub(crate) fn drop_frame_flag(self) -> bool {
        self.drop_frame
    }

    /// Labels left out at the start of each minute that is not a tenth.
    fn dropped(self) -> i64 {
        if self.is_drop_frame() { i64::from(self.base) / 15 } else { 0 }
    }

    /// The frames in 24 hours, after which labels repeat.
    pub fn frames_per_day(self) -> i64 {
        144 * (600 * i64::from(self.base) - 9 * self.dropped())
    }

    /// Hours, minutes, seconds and frames, wrapped at midnight.
    pub fn parts(self) -> [u32; 4] {
        let base = i64::from(self.base);
        let dropped = self.dropped();
        let count = self.frames.rem_euclid(self.frames_per_day());
        let ten_minutes = self.frames_per_day() / 144;
        let short_minutes = (count % ten_minutes - dropped).max(0) / (60 * base - dropped);
        let label = count + dropped * (9 * (count / ten_minutes) + short_minutes);
        let seconds = label / base;
        [seconds / 3600, seconds / 60 % 60, seconds % 60, label % base].map(|part| part as u32)
    }
}

/// The four numbers of a timecode, and whether it is written as drop frame: with `;`, `,` or `.`
/// before the frames.
pub(crate) fn split(text: &str) -> Option<([u32; 4], bool)> {
    const SEPARATORS: [char; 4] = [':', ';', ',', '.'];
    let text = text.trim();
    let number = |part: &str| part.parse().ok().filter(|_| !part.starts_with('+'));
    let parts: Vec<u32> = text.split(SEPARATORS).take(5).map(number).collect::<Option<_>>()?;
    let drop_frame = !text[text.rfind(SEPARATORS)?..].starts_with(':');
    Some((parts.try_into().ok().filter(|_| text.contains([':', ';']))?, drop_frame))
}

/// `10:00:00:00`, or `10:00:00;00` with drop frame.
impl fmt::Display for Timecode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [hours, minutes, seconds, frames] = self.parts();
        let separator = if self.is_drop_frame() { ';' } else { ':' };
        // A listing of hours of frames spends much of its time here.
        if self.base <= 100 {
            let mut text = [b':'; 11];
            for (digits, part) in text.chunks_mut(3).zip([hours, minutes, seconds, frames]) {
                digits[..2].copy_from_slice(&[b'0' + part as u8 / 10, b'0' + part as u8 % 10]);
            }
            text[8] = separator as u8;
            return f.pad(str::from_utf8(&text).map_err(|_| fmt::Error)?);
        }
        let digits = (self.base - 1).ilog10() as usize + 1;
        f.pad(&format!("{hours:02}:{minutes:02}:{seconds:02}{separator}{frames:0digits$}"))
    }
}

/// As its text.
impl serde::Serialize for Timecode {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
