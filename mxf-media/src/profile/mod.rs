//! Checks a file against a delivery specification. A profile covers the checks that it lists, and
//! is no certificate.
//!
//! ```no_run
//! use mxf_media::profile::Profile;
//!
//! let file = mxf_runtime::MxfFile::open("sound.mxf")?;
//! for finding in Profile::Imf.check(&file, |_| std::ops::ControlFlow::Continue(()))? {
//!     println!("{finding}");
//! }
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod as11;
mod check;
mod common;
mod d10;
pub(crate) mod dcp;
mod imf;
mod rdd9;
mod stored;

use std::fmt;
use std::ops::ControlFlow;
use std::str::FromStr;

use check::{Check, Delivery};
use mxf_runtime::validate::{Finding, Rule};
use mxf_runtime::{Error, ErrorKind, Header, MxfFile, Result};
use stored::Stored;

/// A delivery specification.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// An IMF track file.
    Imf,
    /// A DCP track file, SMPTE or Interop.
    Dcp,
    /// RDD 9, the layout of XDCAM.
    Rdd9,
    /// D-10, also known as IMX.
    D10,
    /// AS-11 UK DPP, HD or SD.
    As11,
}

struct Specification {
    name: &'static str,
    document: &'static str,
    checks: &'static [Check],
}

impl Profile {
    /// Every profile.
    pub const ALL: &[Self] = &[Self::Imf, Self::Dcp, Self::Rdd9, Self::D10, Self::As11];

    fn specification(self) -> Specification {
        let (name, document, checks) = match self {
            Self::Imf => ("imf", "ST 2067-5, ST 2067-2", imf::CHECKS),
            Self::Dcp => ("dcp", "ST 429-3", dcp::CHECKS),
            Self::Rdd9 => ("rdd9", "RDD 9", rdd9::CHECKS),
            Self::D10 => ("d10", "ST 386", d10::CHECKS),
            Self::As11 => ("as11", "AS-11 UK DPP", as11::CHECKS),
        };
        Specification { name, document, checks }
    }

    /// What it checks. The summary of each rule says what is expected.
    pub fn rules(self) -> impl Iterator<Item = Rule> {
        let Specification { document, checks, .. } = self.specification();
        checks.iter().map(move |check| check.rule(document))
    }

    /// Applies its checks, which add to those of [`MxfFile::validate`]. Each gives one finding at
    /// most. `progress` is told how many bytes have been walked, and can cancel.
    pub fn check(
        self,
        file: &MxfFile,
        mut progress: impl FnMut(u64) -> ControlFlow<()>,
    ) -> Result<Vec<Finding>> {
        Ok(match Stored::read(file, &mut progress) {
            Ok(stored) => self.apply(&Delivery::new(file.header(), Some(&stored))),
            Err(error) if matches!(error.kind(), ErrorKind::Io | ErrorKind::Cancelled) => {
                return Err(error);
            }
            Err(error) => [vec![Finding::from(&error)], self.check_header(file.header())].concat(),
        })
    }

    /// Applies those of its checks that need only header metadata.
    pub fn check_header(self, header: &Header) -> Vec<Finding> {
        self.apply(&Delivery::new(header, None))
    }

    fn apply(self, delivery: &Delivery) -> Vec<Finding> {
        let Specification { document, checks, .. } = self.specification();
        checks.iter().filter_map(|check| check.apply(delivery, document)).collect()
    }
}

/// Its name on the command line, such as `imf`.
impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.specification().name)
    }
}

impl FromStr for Profile {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let found = Self::ALL.iter().find(|it| it.specification().name.eq_ignore_ascii_case(name));
        let message = "the profiles are imf, dcp, rdd9, d10 and as11";
        found.copied().ok_or_else(|| Error::new(ErrorKind::Usage, message))
    }
}
