package dev.millwright.kernel.mesh;

import java.io.PrintStream;
import java.nio.charset.Charset;

/** Stands in for standard error and drops what JCSG prints there, since JCSG cannot be told not to. */
final class JcsgStderrFilter extends PrintStream {
    private JcsgStderrFilter(PrintStream target) {
        super(target, true, Charset.defaultCharset());
    }

    static synchronized void install() {
        if (!(System.err instanceof JcsgStderrFilter)) {
            System.setErr(new JcsgStderrFilter(System.err));
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        // JCSG prints from the common pool's threads too, so only the call stack tells its lines from others.
        if (StackWalker.getInstance()
                .walk(frames -> frames.noneMatch(frame -> frame.getClassName().startsWith("eu.mihosoft.")))) {
            super.write(bytes, offset, length);
        }
    }
}
