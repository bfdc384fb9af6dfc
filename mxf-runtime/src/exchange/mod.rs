//! Header metadata as text, Reg-XML and JSON.
