/// How much input is taken on. Each is far above real use; past it, reading fails at once with
/// [`ErrorKind::Limit`](crate::ErrorKind::Limit).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes in one copy of the header metadata.
    pub header_bytes: u64,
    /// Sets and other triplets in one copy of the header metadata.
    pub sets: usize,
    /// Sets that own one another in a chain, where they are shown or read nested.
    pub nesting: usize,
    /// Bytes of index table that are held for one essence container.
    pub index_bytes: u64,
    /// Partitions in a file.
    pub partitions: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            header_bytes: 256 << 20,
            sets: 2_000_000,
            nesting: 100,
            index_bytes: 256 << 20,
            partitions: 1_000_000,
        }
    }
}
