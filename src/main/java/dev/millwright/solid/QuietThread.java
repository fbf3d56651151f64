package dev.millwright.solid;

import java.io.PrintStream;
import java.nio.charset.Charset;

/** A thread whose writes to standard error are dropped, since JCSG prints there and cannot be told not to. */
final class QuietThread extends Thread {
    QuietThread(Runnable work, long stackBytes) {
        super(null, work, "mesh", stackBytes);
        setDaemon(true);
        install();
    }

    private static synchronized void install() {
        if (!(System.err instanceof Filter)) {
            System.setErr(new Filter(System.err));
        }
    }

    /** Passes on what every other thread writes. */
    private static final class Filter extends PrintStream {
        Filter(PrintStream target) {
            super(target, true, Charset.defaultCharset());
        }

        @Override
        public void write(int value) {
            if (!(currentThread() instanceof QuietThread)) {
                super.write(value);
            }
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            if (!(currentThread() instanceof QuietThread)) {
                super.write(bytes, offset, length);
            }
        }
    }
}
