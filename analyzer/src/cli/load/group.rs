//! A child process that takes everything it has started with it when it is dropped.

use std::io;
use std::process::{Child, Command};

pub struct Group {
    pub child: Child,
    /// It leads the process group, and kills it when its input closes. So the group also ends if
    /// this process is interrupted or killed.
    keeper: Option<Child>,
}

impl Group {
    #[cfg(unix)]
    pub fn spawn(command: &mut Command) -> io::Result<Group> {
        use std::os::unix::process::CommandExt;
        use std::process::Stdio;
        let mut keeper = Command::new("/bin/sh")
            .args(["-c", "read -r line; kill -s KILL 0"])
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .process_group(0)
            .spawn()?;
        match command.process_group(keeper.id() as i32).spawn() {
            Ok(child) => Ok(Group { child, keeper: Some(keeper) }),
            Err(why) => keeper.wait().and(Err(why)),
        }
    }

    #[cfg(not(unix))]
    pub fn spawn(command: &mut Command) -> io::Result<Group> {
        Ok(Group { child: command.spawn()?, keeper: None })
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        if let Some(keeper) = &mut self.keeper {
            // A read from the terminal stops the whole group, and the keeper with it.
            #[cfg(unix)]
            let _ = rustix::process::kill_process_group(
                rustix::process::Pid::from_child(keeper),
                rustix::process::Signal::KILL,
            );
            let _ = keeper.wait();
        }
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
