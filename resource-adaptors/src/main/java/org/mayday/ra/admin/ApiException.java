package org.mayday.ra.admin;

/** A request that the API refuses, with its HTTP status. */
final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    ApiException(int status, String cause) {
        super(cause, null, false, false);
        this.status = status;
    }
}
