use crate::context::GlobalArgs;
use crate::failure::{Failure, Outcome, USAGE_OR_IO};

#[derive(clap::Args)]
pub(crate) struct Args {}

pub(crate) fn run(_: &Args, _: &GlobalArgs) -> Outcome {
    Err(Failure::new(USAGE_OR_IO, "this command is not built yet"))
}
