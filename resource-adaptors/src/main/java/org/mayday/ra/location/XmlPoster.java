package org.mayday.ra.location;

import java.io.IOException;
import java.net.URI;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.mayday.ims.xml.Xml;

/** One HTTP POST of an XML document. The future fails with a message that is a clause of a reason. */
interface XmlPoster {
    CompletableFuture<Xml> post(URI target, String mediaType, String document, long waitMillis);

    static String problemOf(Throwable failure) {
        boolean wrapped = failure instanceof CompletionException && failure.getCause() != null;
        return String.valueOf((wrapped ? Objects.requireNonNull(failure.getCause()) : failure).getMessage());
    }

    /** The server names another URL. It is not followed here, since only listed servers may be asked. */
    final class Redirection extends IOException {
        private static final long serialVersionUID = 1L;

        final URI target;

        Redirection(int status, URI target) {
            super("the server answered HTTP " + status);
            this.target = target;
        }
    }
}
