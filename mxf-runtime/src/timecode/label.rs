use std::fmt;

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
        (base > 0).then_some(Self {
            frames,
            base,
            drop_frame: drop_frame && base.is_multiple_of(30),
        })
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
        self.drop_frame
    }

    /// Labels left out at the start of each minute that is not a tenth.
    fn dropped(self) -> i64 {
        if self.drop_frame { i64::from(self.base) / 15 } else { 0 }
    }

    /// The frames in 24 hours, after which labels repeat.
    pub fn frames_per_day(self) -> i64 {
        144 * (600 * i64::from(self.base) - 9 * self.dropped())
    }

    /// Hours, minutes, seconds and frames, wrapped at midnight.
    pub fn parts(self) -> [u32; 4] {
        let (base, dropped) = (i64::from(self.base), self.dropped());
        let count = self.frames.rem_euclid(self.frames_per_day());
        let ten_minutes = self.frames_per_day() / 144;
        let short_minutes = (count % ten_minutes - dropped).max(0) / (60 * base - dropped);
        let label = count + dropped * (9 * (count / ten_minutes) + short_minutes);
        let seconds = label / base;
        [seconds / 3600, seconds / 60 % 60, seconds % 60, label % base].map(|part| part as u32)
    }
}

/// `10:00:00:00`, or `10:00:00;00` with drop frame.
impl fmt::Display for Timecode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [hours, minutes, seconds, frames] = self.parts();
        let separator = if self.drop_frame { ';' } else { ':' };
        let digits = if self.base > 100 { (self.base - 1).ilog10() as usize + 1 } else { 2 };
        f.pad(&format!("{hours:02}:{minutes:02}:{seconds:02}{separator}{frames:0digits$}"))
    }
}
