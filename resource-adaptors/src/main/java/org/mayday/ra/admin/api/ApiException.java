package org.mayday.ra.admin.api;

/** A request that the API refuses, with its HTTP status. */
public final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    public ApiException(int status, String cause) {
        super(cause, null, false, false);
        this.status = status;
    }
}
