//! Shards add up to the whole, and nothing else does.

use typebench_harness::census::{Census, Family, MergeError, Part, Row, Shard, ShardError, merge};
use typebench_harness::compare::Class;

use crate::{census, rows};

/// `list` to size 6, in version 1 of the format. Every later release must read these files.
const FIXTURE: [&str; 3] = [
    include_str!("version-1/list-6-1-of-3.shard"),
    include_str!("version-1/list-6-2-of-3.shard"),
    include_str!("version-1/list-6-3-of-3.shard"),
];

fn part(index: u32, count: u32) -> Part {
    Part::new(index, count).unwrap()
}

/// A shard that has been written and read again.
fn shard(name: &str, census: &Census<'_>, part: Part) -> (String, Shard) {
    (name.to_owned(), census.shard(part, &|_| ()).to_string().parse().unwrap())
}

pub fn merged(census: &Census<'_>, count: u32) -> Vec<Row> {
    let shards = (1..=count).rev().map(|index| shard("", census, part(index, count)));
    merge(&shards.collect::<Vec<_>>()).unwrap()
}

#[test]
fn any_number_of_shards_gives_the_same_rows() {
    for (family, size) in [(Family::Pure, 9), (Family::List, 7), (Family::Closed, 6)] {
        let census = census(family, size).with_runaways_to(6);
        let whole = rows(&census);
        for count in [1, 2, 7, 50] {
            assert_eq!(merged(&census, count), whole, "{family} in {count}");
        }
    }
}

#[test]
fn shards_of_version_1_still_merge_with_new_ones() {
    let census = census(Family::List, 6);
    let mut shards = FIXTURE.map(|text| (String::new(), text.parse().unwrap()));
    assert_eq!(merge(&shards), Ok(rows(&census)));
    shards[1] = shard("new", &census, part(2, 3));
    assert_eq!(merge(&shards), Ok(rows(&census)));
}

#[test]
fn a_merge_decides_what_the_first_release_left_open() {
    let text = include_str!("version-1/pure-14-1-of-1.shard");
    let row = &merge(&[(String::new(), text.parse().unwrap())]).unwrap()[0];
    let programs: Vec<_> = row.induction_programs().iter().map(ToString::to_string).collect();
    assert_eq!(programs, ["f x y z = y (x (f f f) z)", "f x y z = y (f f x f z)"]);
    assert_eq!((row.count(Class::Open), row.count(Class::Untypable)), (0, 7_527_653 + 2));

    // A new shard has decided them itself. This one is small, and holds the first.
    let (rank, total) = (row.induction_programs()[0].rank(), row.total());
    let stripe = (rank + 1) * 64 * 20_000 / total;
    let census = Census::new(Family::Pure, 14..=14).unwrap();
    let new = shard("", &census, part((stripe % 20_000) as u32 + 1, 20_000)).1.to_string();
    assert!(
        new.contains(&format!("\"open\":[],\"inductions\":{{\"count\":1,\"first\":{rank}}}")),
        "{new}"
    );
}

#[test]
fn a_shard_that_is_cut_or_changed_anywhere_is_refused() {
    let text = FIXTURE[0].replace("\r\n", "\n");
    let text = text.trim_end();
    for end in 0..text.len() {
        assert_eq!(text[..end].parse::<Shard>().err(), Some(ShardError::Truncated), "at {end}");
        let mut changed = text.as_bytes().to_vec();
        changed[end] ^= 1;
        assert!(String::from_utf8(changed).unwrap().parse::<Shard>().is_err(), "at {end}");
    }
    let cases = [
        (text.replace('\n', "\r\n"), None),
        (text.replace("\"shard\":1", "\"shard\":2"), Some(ShardError::Damaged)),
        (format!("{text}\n{text}"), Some(ShardError::Damaged)),
        (text.replace("version 1", "version 2"), Some(ShardError::Version(2))),
        ("family,size,total\n".to_owned(), Some(ShardError::Foreign)),
    ];
    for (text, expected) in cases {
        assert_eq!(text.parse::<Shard>().err(), expected, "{text}");
    }
}

#[test]
fn a_right_checksum_does_not_excuse_wrong_counts() {
    let content = FIXTURE[0].replace("\r\n", "\n");
    let (content, _) = content.split_once("end, ").unwrap();
    let sealed = |content: String| {
        let hash = content.bytes().fold(14695981039346656037u64, |hash, byte| {
            (hash ^ u64::from(byte)).wrapping_mul(1099511628211)
        });
        format!("{content}end, checksum {hash:016x}\n").parse::<Shard>().err()
    };
    assert_eq!(sealed(content.to_owned()), None);
    let edits = [
        ("\"shard\":1", "\"shard\":2"),
        ("\"shard\":1", "\"shard\":4"),
        ("\"max_size\":6", "\"max_size\":7"),
        ("\"max_size\":6", "\"max_size\":99"),
        ("\"list\"", "\"pure\""),
        ("\"count\":1,", "\"count\":18446744073709551615,"),
        ("\"open\":[]", "\"open\":[3]"),
    ];
    for (old, new) in edits {
        assert_eq!(sealed(content.replace(old, new)), Some(ShardError::Inconsistent), "{new}");
    }
}

#[test]
fn merging_names_what_is_missing_repeated_or_mismatched() {
    let census = census(Family::Pure, 5);
    let own = |name, index| shard(name, &census, part(index, 3));
    let errors = merge(&[own("a", 1), own("b", 3), own("c", 1)]).unwrap_err();
    let messages: Vec<_> = errors.iter().map(MergeError::to_string).collect();
    assert_eq!(
        messages,
        ["c: shard 1/3 is repeated: a holds it too", "pure-5-2-of-3.shard: shard 2/3 is missing"]
    );
    assert_eq!(merge(&[]), Err(vec![MergeError::Empty]));

    let strangers = [
        (crate::census(Family::List, 5), 3),
        (crate::census(Family::Pure, 4), 3),
        (Census::new(Family::Pure, 2..=5).unwrap(), 3),
        (census.clone().with_runaways_to(2), 3),
        (census.clone().plain(), 3),
        (census.clone(), 4),
    ];
    for (stranger, count) in strangers {
        let odd = shard("odd", &stranger, part(1, count));
        let errors = merge(&[odd, own("a", 1), own("b", 2), own("c", 3)]).unwrap_err();
        assert!(matches!(&errors[..], [MergeError::Mismatched { name, .. }] if name == "odd"));
    }
}

#[test]
fn a_part_is_i_of_n_from_one() {
    assert_eq!("3/64".parse(), Ok(part(3, 64)));
    for text in ["0/4", "5/4", "1/0", "3", "1/2/3", "-1/4", "a/b", "", "1/1000001"] {
        assert!(text.parse::<Part>().is_err(), "{text}");
    }
}
