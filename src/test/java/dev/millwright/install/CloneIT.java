package dev.millwright.install;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.support.Outside;
import dev.millwright.support.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A clone of a local git URL, outside the checkout. It is built once, since that takes most of the time. */
class CloneIT {
    private static final String LAUNCHER = "clone/millwright";

    @TempDir
    Path folder;

    @Test
    void buildsItselfOnJava25AndThenRunsOn17Too() throws Exception {
        Outside.read("git", "--version");
        Terminal recent = new Terminal(folder, Jdk.home(25));
        Terminal old = new Terminal(folder, Jdk.home(17));
        // The origin holds the working tree, so that changes are tested before they are committed.
        recent.quietly("""
                git -c init.defaultBranch=main init -q origin
                git -C "$CHECKOUT" --git-dir="$PWD/origin/.git" --work-tree=. add -A 2>&1
                git -C origin -c user.name=Test -c user.email=test@localhost -c commit.gpgsign=false commit -q -m Test
                git clone -q "file://$PWD/origin" clone
                """);

        Run first = recent.run(LAUNCHER + " --version");
        assertEquals(new Run(0, "Millwright " + Terminal.VERSION + "\n", "Building Millwright...\n"), first);
        recent.assertBuilds(LAUNCHER, "gearbox-shaft");
        old.assertBuilds(LAUNCHER, "gearbox-shaft");
        old.assertArchived(LAUNCHER);
        recent.assertArchived(LAUNCHER);

        assertEquals("2\n", old.quietly("ls clone/target/archives | wc -l | tr -d ' '"), "one archive for each JDK");
        assertEquals(
                "", old.quietly("git -C clone status --porcelain; find clone/target -name '*.zip' -o -name apidocs"));
    }
}
