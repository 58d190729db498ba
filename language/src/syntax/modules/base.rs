//! The modules of the library, which are embedded from the folder `base`.

use include_dir::{Dir, include_dir};

static FOLDER: Dir<'static> = include_dir!("$CARGO_MANIFEST_DIR/base");

/// The module that every program reads, since syntax stands for some of its names.
pub(super) const CORE: &str = "Base";

/// The text of a module of the library.
pub(super) fn text(module: &str) -> Option<&'static str> {
    FOLDER.get_file(module.replace('.', "/") + ".hs")?.contents_utf8()
}

/// Whether a program may import it.
pub(super) fn is_public(module: &str) -> bool {
    module.split('.').next() != Some(CORE) && text(module).is_some()
}

/// Whether GHC's module exports a name that this text does not declare.
pub(super) fn leaves_out(text: &str, name: &str) -> bool {
    let lists = text.lines().filter_map(|line| line.strip_prefix("-- Left out:"));
    lists
        .flat_map(str::split_whitespace)
        .any(|it| it == name || (it == "*#" && name.ends_with('#')))
}
