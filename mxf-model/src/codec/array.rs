use std::marker::PhantomData;
use std::slice::ChunksExact;

use super::{Codec, take};
use crate::CodecError;

/// An array or batch: a count, an item size, then the items (ST 377-1 4.3).
#[derive(Debug)]
pub struct Batch<C>(PhantomData<C>);

/// Reads a batch's header, and returns the bytes of each item.
#[inline]
pub(crate) fn read_batch<'a>(input: &mut &'a [u8]) -> Result<ChunksExact<'a, u8>, CodecError> {
    let mut header = take(input, 8)?;
    let (count, size) = (u32::read(&mut header)?, u32::read(&mut header)?);
    let (items, found) = (count as usize, input.len());
    let item_size = match items.checked_mul(size as usize) {
        _ if count == 0 => 1,
        Some(total) if size > 0 && total <= found => size as usize,
        // A wrong item size does no harm when the count divides the bytes evenly.
        _ if found > 0 && found % items == 0 => found / items,
        _ => return Err(CodecError::ArrayHeader { count, size, found }),
    };
    Ok(take(input, items * item_size)?.chunks_exact(item_size))
}

/// Writes a batch. `empty_size` is the item size that one with no items declares.
pub(crate) fn write_batch<T>(
    items: &[T],
    empty_size: usize,
    out: &mut Vec<u8>,
    mut write: impl FnMut(&T, &mut Vec<u8>) -> Result<(), CodecError>,
) -> Result<(), CodecError> {
    let header = out.len();
    out.extend_from_slice(&[0; 8]);
    let mut size = None;
    for item in items {
        let start = out.len();
        write(item, out)?;
        if out.len() == start || *size.get_or_insert(out.len() - start) != out.len() - start {
            return Err(CodecError::Invalid("is an array whose items are empty or differ in size"));
        }
    }
    for (at, number) in [(header, items.len()), (header + 4, size.unwrap_or(empty_size))] {
        let number = u32::try_from(number).map_err(|_| CodecError::Invalid("is too large"))?;
        out[at..at + 4].copy_from_slice(&number.to_be_bytes());
    }
    Ok(())
}

impl<C: Codec> Codec for Batch<C> {
    type Value = Vec<C::Value>;
    const SIZE: Option<usize> = None;

    #[inline]
    fn decode(bytes: &[u8]) -> Result<Self::Value, CodecError> {
        // The usual header agrees with the type and the length, and then nothing needs dividing.
        if let Some(size @ 1..) = C::SIZE
            && let Some((header, items)) = bytes.split_first_chunk()
            && items.len() % size == 0
            && u128::from(u64::from_be_bytes(*header))
                == ((items.len() / size) as u128) << 32 | size as u128
        {
            let mut values = Vec::with_capacity(items.len() / size);
            for item in items.chunks_exact(size) {
                values.push(C::decode(item)?);
            }
            return Ok(values);
        }
        let mut rest = bytes;
        let values = Self::read(&mut rest)?;
        if rest.is_empty() { Ok(values) } else { Err(CodecError::TooLong(rest.len())) }
    }

    fn read(input: &mut &[u8]) -> Result<Self::Value, CodecError> {
        let items = read_batch(input)?;
        let mut values = Vec::with_capacity(items.len());
        for item in items {
            match C::SIZE {
                // An array of bytes may count them in blocks.
                Some(1) => item
                    .chunks(1)
                    .try_for_each(|byte| C::decode(byte).map(|value| values.push(value)))?,
                _ => values.push(C::decode(item)?),
            }
        }
        Ok(values)
    }

    fn write(values: &Self::Value, out: &mut Vec<u8>) -> Result<(), CodecError> {
        write_batch(values, C::SIZE.unwrap_or(0), out, C::encode)
    }
}

/// An array of bytes whose header counts blocks of `N`, as AES3 channel status does. It reads one
/// that counts anything else too.
#[derive(Debug)]
pub enum Blocks<const N: usize> {}

impl<const N: usize> Codec for Blocks<N> {
    type Value = Vec<u8>;
    const SIZE: Option<usize> = None;

    fn read(input: &mut &[u8]) -> Result<Vec<u8>, CodecError> {
        Batch::<u8>::read(input)
    }

    fn write(bytes: &Vec<u8>, out: &mut Vec<u8>) -> Result<(), CodecError> {
        match bytes.as_chunks::<N>() {
            (blocks, []) => {
                write_batch(blocks, N, out, |block, out| Series::<u8>::write(&block.to_vec(), out))
            }
            _ => Batch::<u8>::write(bytes, out),
        }
    }
}

/// Items one after another, with no header, up to the end of the value.
#[derive(Debug)]
pub struct Series<C>(PhantomData<C>);

impl<C: Codec> Codec for Series<C> {
    type Value = Vec<C::Value>;
    const SIZE: Option<usize> = None;

    fn read(input: &mut &[u8]) -> Result<Self::Value, CodecError> {
        let mut values = Vec::new();
        while !input.is_empty() {
            let before = input.len();
            values.push(C::read(input)?);
            if input.len() == before {
                return Err(CodecError::TooLong(before));
            }
        }
        Ok(values)
    }

    fn write(values: &Self::Value, out: &mut Vec<u8>) -> Result<(), CodecError> {
        values.iter().try_for_each(|value| C::write(value, out))
    }
}

const fn times(size: Option<usize>, count: usize) -> Option<usize> {
    match size {
        Some(size) => size.checked_mul(count),
        None => None,
    }
}

/// Exactly `N` items, with no header, for `N` up to 32.
#[derive(Debug)]
pub struct Fixed<C, const N: usize>(PhantomData<C>);

impl<C: Codec, const N: usize> Codec for Fixed<C, N>
where
    [C::Value; N]: Default,
{
    type Value = [C::Value; N];
    const SIZE: Option<usize> = times(C::SIZE, N);

    fn read(input: &mut &[u8]) -> Result<Self::Value, CodecError> {
        let mut values = Self::Value::default();
        for value in &mut values {
            *value = C::read(input)?;
        }
        Ok(values)
    }

    fn write(values: &Self::Value, out: &mut Vec<u8>) -> Result<(), CodecError> {
        values.iter().try_for_each(|value| C::write(value, out))
    }
}

/// Exactly `N` items, with no header, held in a `Vec`: Rust's arrays of more than 32 items have
/// neither `Default` nor serde's traits.
#[derive(Debug)]
pub struct LongFixed<C, const N: usize>(PhantomData<C>);

impl<C: Codec, const N: usize> Codec for LongFixed<C, N> {
    type Value = Vec<C::Value>;
    const SIZE: Option<usize> = times(C::SIZE, N);

    fn read(input: &mut &[u8]) -> Result<Self::Value, CodecError> {
        (0..N).map(|_| C::read(input)).collect()
    }

    fn write(values: &Self::Value, out: &mut Vec<u8>) -> Result<(), CodecError> {
        if values.len() != N {
            return Err(CodecError::Invalid("has the wrong number of items"));
        }
        Series::<C>::write(values, out)
    }
}

/// Bare bytes up to the end of the value: data values, opaque values and streams.
#[derive(Debug)]
pub enum Bytes {}

impl Codec for Bytes {
    type Value = Vec<u8>;
    const SIZE: Option<usize> = None;

    fn read(input: &mut &[u8]) -> Result<Vec<u8>, CodecError> {
        Ok(std::mem::take(input).to_vec())
    }

    fn write(value: &Vec<u8>, out: &mut Vec<u8>) -> Result<(), CodecError> {
        out.extend_from_slice(value);
        Ok(())
    }
}
