//! Timecode and time labels, through the library and the command.

#[path = "../common/mod.rs"]
mod common;

mod changes;
mod clocks;
mod command;
mod corpus;
mod derived;
mod essence;
mod exchange;
mod fixture;
mod labels;
mod played;
mod players;
mod profiles;
mod timecode;
mod to_timecode;
mod translation;
