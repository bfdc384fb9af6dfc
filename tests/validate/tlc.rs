use crate::cases::Cases;

pub(crate) fn cases(_cases: &mut Cases) {}
