package org.mayday.ra.sip.ipsec;

import java.io.IOException;
import java.util.List;

/** The kernel's IPsec databases, driven by the commands of iproute2. A call blocks. */
public interface Kernel {
    /** Runs the lines as one batch and returns what they print. Unless it is to {@code goOn}, a failure stops it. */
    String run(List<String> commands, boolean goOn) throws IOException;

    /** The commands go to the standard input of {@code ip}, so that no key stands on a command line. */
    static Kernel ip() {
        return IpCommand::run;
    }
}
