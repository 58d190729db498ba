//! The text of a shard: a line with the version, a JSON line that says which shard it is, a JSON
//! line for each size, and a line with the checksum of all before it.

use std::fmt::{self, Write};
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Part, Shard};
use crate::census::tally::{MOST_OPEN, Share, Tally};
use crate::census::{Census, Family};
use crate::compare::Class;

const OPENING: &str = "typebench census shard, version ";
const VERSION: u32 = 1;
const CLOSING: &str = "end, checksum ";

/// Why a text is no usable shard.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ShardError {
    /// It does not begin as a shard does.
    #[error("this is not a census shard")]
    Foreign,
    /// Its format has a version that this release does not know.
    #[error("the shard has format version {0}, and this typebench reads version {VERSION}")]
    Version(u32),
    /// Its end is missing.
    #[error("the shard is truncated")]
    Truncated,
    /// It was changed after it was written.
    #[error("the shard is damaged: its checksum does not match")]
    Damaged,
    /// The checksum matches, but no census gives this content.
    #[error("the shard is damaged: its counts do not fit its census")]
    Inconsistent,
}

#[derive(Serialize, Deserialize)]
struct Header {
    family: String,
    min_size: usize,
    max_size: usize,
    runaways_to: usize,
    method: String,
    shard: u32,
    shards: u32,
}

impl fmt::Display for Shard {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let header = Header {
            family: self.census.family.to_string(),
            min_size: *self.census.sizes.start(),
            max_size: *self.census.sizes.end(),
            runaways_to: self.census.runaways_to,
            method: self.method.clone(),
            shard: self.part.index,
            shards: self.part.count,
        };
        let mut text = format!("{OPENING}{VERSION}\n");
        let tallies = self.tallies.iter().map(serde_json::to_string);
        for line in std::iter::once(serde_json::to_string(&header)).chain(tallies) {
            writeln!(text, "{}", line.or(Err(fmt::Error))?)?;
        }
        writeln!(formatter, "{text}{CLOSING}{}", checksum(&text))
    }
}

impl FromStr for Shard {
    type Err = ShardError;

    fn from_str(text: &str) -> Result<Shard, ShardError> {
        // A shard may have travelled through a system with other line ends.
        let text = text.replace("\r\n", "\n");
        let Some(rest) = text.strip_prefix(OPENING) else {
            let is_cut = OPENING.starts_with(&text);
            return Err(if is_cut { ShardError::Truncated } else { ShardError::Foreign });
        };
        let (version, _) = rest.split_once('\n').ok_or(ShardError::Truncated)?;
        match version.parse().or(Err(ShardError::Damaged))? {
            VERSION => {}
            other => return Err(ShardError::Version(other)),
        }
        let (content, stated) = text.rsplit_once(CLOSING).ok_or(ShardError::Truncated)?;
        let (stated, actual) = (stated.trim_end(), checksum(content));
        if stated != actual {
            let is_cut = actual.starts_with(stated);
            return Err(if is_cut { ShardError::Truncated } else { ShardError::Damaged });
        }
        read_content(content).ok_or(ShardError::Inconsistent)
    }
}

fn read_content(content: &str) -> Option<Shard> {
    let mut lines = content.lines().skip(1);
    let header: Header = serde_json::from_str(lines.next()?).ok()?;
    let (family, sizes) = (Family::named(&header.family)?, header.min_size..=header.max_size);
    let census = Census::new(family, sizes.clone()).ok()?.with_runaways_to(header.runaways_to);
    let part = Part::new(header.shard, header.shards).ok()?;
    let tallies: Vec<_> =
        lines.map(|line| serde_json::from_str(line).ok()).collect::<Option<_>>()?;
    let fits = |(size, tally)| fits(tally, part, family.grammar().count(size, 0));
    let is_whole = sizes.clone().count() == tallies.len() && sizes.zip(&tallies).all(fits);
    is_whole.then_some(Shard { census, method: header.method, part, tallies })
}

/// Whether the tally adds up to this part of `total` programs, and names only programs of the part.
fn fits(tally: &Tally, part: Part, total: u64) -> bool {
    let Tally { classes, runaways, rounds, open, inductions, induction_ranks } = tally;
    let stripes = part.stripes(total);
    let is_own = |rank: &u64| stripes.iter().any(|stripe| stripe.contains(rank));
    let is_sound = |share: &Share| match share.first {
        Some(rank) => share.count > 0 && is_own(&rank),
        None => share.count == 0,
    };
    let sum = |shares: &[Share]| shares.iter().map(|it| u128::from(it.count)).sum::<u128>();
    classes.iter().chain(rounds).chain([runaways, inductions]).all(is_sound)
        && sum(classes) == part.share_of(total).into()
        && sum(rounds) == sum(&classes[..Class::Untypable as usize])
        && rounds.last().is_none_or(|share| share.count > 0)
        && sum(&[*runaways, *inductions]) <= classes[Class::Untypable as usize].count.into()
        && induction_ranks.len() as u64 == inductions.count.min(MOST_OPEN as u64)
        && open.len() as u64 == classes[Class::Open as usize].count.min(MOST_OPEN as u64)
        && open.iter().chain(induction_ranks).all(is_own)
}

/// 64-bit FNV-1a. It guards against accidents, not against forgery.
fn checksum(text: &str) -> String {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", text.bytes().fold(0xcbf2_9ce4_8422_2325, step))
}
