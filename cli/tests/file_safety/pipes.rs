//! A pipe is opened only if the command line names it.

use crate::Folder;

const SPECIAL: &str = "this is not a regular file";

#[test]
fn a_pipe_in_a_folder_is_reported_and_the_rest_is_done() {
    let pipes = [
        ("mkfifo in/Pipe.hs", "in/Pipe.hs"),
        ("mkdir in/deep; mkfifo in/deep/pipe.sml", "in/deep/pipe.sml"),
        ("mkfifo pipe; ln -s ../pipe in/Link.hs", "in/Link.hs"),
        ("ln -s /dev/null in/Device.hs", "in/Device.hs"),
        // It does not pass for the preprocessor's output.
        ("mkfifo in/Good.hspp", "in/Good.hspp"),
    ];
    for (script, pipe) in pipes {
        let folder = Folder::after(&format!("mkdir in; echo 'f x = f x' > in/Good.hs; {script}"));
        let message = format!("{pipe}: {SPECIAL}");
        folder.refuses("typebench verify in", &[&message]);
        for command in ["compare in", "survey in --show files"] {
            let run = folder.run(&format!("typebench {command} --format csv"));
            assert!(run.out.contains("in/Good.hs,"), "{command}: {}", run.err);
            assert!((run.out + &run.err).contains(&message), "{command} after {script}");
        }
    }
}

#[test]
fn a_pipe_is_not_taken_for_a_file_that_a_command_looks_for() {
    let census = "census --family pure --max-size 3";
    let cases = [
        ("Lib.hs", "infer Main.hs".to_owned()),
        ("F.toml", "compare F.hs".to_owned()),
        ("F.toml", "verify F.hs".to_owned()),
        ("one.shard", "census merge .".to_owned()),
        ("pure-3-1-of-2.shard", format!("{census} --shards 2 -o .")),
        ("pure-3-1-of-2.shard", format!("{census} --shard 1/2 -o .")),
        ("solutions.tex", "exercises --kinds unification --count 1 -o .".to_owned()),
    ];
    for (pipe, command) in cases {
        let programs = "echo 'f x = x' > F.hs; printf 'import Lib\\nm = l\\n' > Main.hs";
        let folder = Folder::after(&format!("{programs}; mkfifo {pipe}"));
        folder.refuses(&format!("typebench {command}"), &[&format!("{pipe}: {SPECIAL}")]);
    }
}

#[test]
fn a_pipe_that_is_named_is_read() {
    for command in ["infer", "compare", "explain", "survey"] {
        let folder = Folder::after("mkfifo Pipe.hs");
        let write = "echo 'again x = again x'";
        let scripts = [
            format!("{write} > Pipe.hs & typebench {command} Pipe.hs"),
            format!("{write} | typebench {command} /dev/fd/3 3<&0"),
        ];
        for script in scripts {
            assert!(folder.accepts(&script).contains("again"), "{script}");
        }
    }
}
