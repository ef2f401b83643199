//! The competition's interface, and `termicert bench`.

use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use termicert_tests::sample::{APPEND, COUNT, UNKNOWN};
use termicert_tests::{Folder, root, run};

#[test]
fn the_solver_script_runs_unprivileged_in_a_read_only_folder() {
    let folder = Folder::with(&[("p.pl", UNKNOWN)]);
    folder.write("script", std::fs::read(root().join("solver")).unwrap());
    let install = "install -Dt bin \"$(command -v termicert)\"; install script bin/solver";
    folder.shell(&format!("{install}; chmod -R a+rX,a-w .")).exits(0);
    let as_nobody = |program: &str, args: &[&str]| {
        let mut command = std::process::Command::new(program);
        command.args(args).env_clear().env("PATH", "/usr/bin:/bin").current_dir(folder.path(""));
        if folder.path("").metadata().unwrap().uid() == 0 {
            command.uid(65534).gid(65534);
        }
        run(&mut command)
    };
    let solver = folder.path("bin/solver").into_os_string().into_string().unwrap();
    as_nobody("touch", &["probe"]).exits(1);
    as_nobody(&solver, &["--name"]).answers("TermiCert", 0);
    for category in ["Logic_Programming", "Logic_Programming_with_Cut", "Prolog"] {
        let run = as_nobody(&solver, &["--timeout=60", &format!("--category={category}"), "p.pl"]);
        assert_eq!(run.answers("YES", 0).stderr, "");
    }
    for name in ["", "bin"] {
        std::fs::set_permissions(folder.path(name), PermissionsExt::from_mode(0o755)).unwrap();
    }
}

#[test]
fn the_printed_certificate_is_accepted() {
    let folder = Folder::with(&[("p.pl", COUNT)]);
    let run = folder.termicert("termcomp --timeout=60 --category=Prolog p.pl");
    assert_eq!(folder.names(), ["p.pl"]);
    folder.write("c", run.answers("YES", 0).stdout.split_once("\ncertificate:\n").unwrap().1);
    folder.check("p.pl c").answers("VERIFIED YES", 0);
}

#[test]
fn what_cannot_be_read_is_maybe() {
    let folder = Folder::with(&[("broken.pl", "%query: p.\np :- .\n"), ("bare.pl", "p.\n")]);
    folder.shell("mkfifo stuck.pl").exits(0);
    for file in ["broken.pl", "bare.pl", "absent.pl", "stuck.pl"] {
        folder
            .termicert(&format!("termcomp --timeout=1 {file}"))
            .answers("MAYBE", 0)
            .says("reason");
    }
}

#[test]
fn bench_counts_by_category_and_fails_on_a_contradiction() {
    let table = "file\texpected\tother\tother_s\n\
                 a/app.pl\tYES\tYES\t0.5\na/count.pl\tYES\tMAYBE\t0.5\nb/broken.pl\tMAYBE\t\t\n";
    let folder = Folder::with(&[
        ("set/a/app.pl", APPEND),
        ("set/a/count.pl", COUNT),
        ("set/b/broken.pl", "p :- ."),
        ("set/right.tsv", table),
        ("wrong.tsv", &table.replace("count.pl\tYES", "count.pl\tNO")),
        ("alien.tsv", "file\texpected\nz.pl\tYES\n"),
    ]);
    let run = folder.termicert("bench set --expected set/right.tsv");
    run.exits(0).says("speed-up over other_s").says("both prove 1").says("slowest check");
    let row = |name: &str| {
        let mut rows = run.stdout.lines().map(|line| Vec::from_iter(line.split_whitespace()));
        let cells = rows.find(|cells| cells.first() == Some(&name)).unwrap();
        [&cells[1..6], &cells[8..]].concat().join(" ")
    };
    assert_eq!([row("a"), row("b")], ["2 2 0 0 0 2/0 1/0", "1 0 0 0 1 0/0 0/0"]);
    assert_eq!(folder.termicert("bench set/a --expected set/right.tsv --json").json().len(), 2);
    let wrong = folder.termicert("bench set --expected wrong.tsv");
    assert!(wrong.exits(1).stderr.contains("count.pl: contradiction"), "{wrong}");
    folder.termicert("bench set --expected alien.tsv").refuses("lists no file");
}
