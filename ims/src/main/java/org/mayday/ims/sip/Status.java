package org.mayday.ims.sip;

/** The responses that Mayday makes or tells apart (RFC 3261 21, RFC 6665, RFC 3329, RFC 5626, RFC 6228). */
public enum Status {
    TRYING(100, "Trying"),
    RINGING(180, "Ringing"),
    SESSION_PROGRESS(183, "Session Progress"),
    EARLY_DIALOG_TERMINATED(199, "Early Dialog Terminated"),
    OK(200, "OK"),
    MULTIPLE_CHOICES(300, "Multiple Choices"),
    MOVED_TEMPORARILY(302, "Moved Temporarily"),
    ALTERNATIVE_SERVICE(380, "Alternative Service"),
    BAD_REQUEST(400, "Bad Request"),
    UNAUTHORIZED(401, "Unauthorized"),
    FORBIDDEN(403, "Forbidden"),
    NOT_FOUND(404, "Not Found"),
    PROXY_AUTHENTICATION_REQUIRED(407, "Proxy Authentication Required"),
    REQUEST_TIMEOUT(408, "Request Timeout"),
    BAD_EXTENSION(420, "Bad Extension"),
    SESSION_INTERVAL_TOO_SMALL(422, "Session Interval Too Small"),
    INTERVAL_TOO_BRIEF(423, "Interval Too Brief"),
    BAD_LOCATION_INFORMATION(424, "Bad Location Information"),
    FLOW_FAILED(430, "Flow Failed"),
    FIRST_HOP_LACKS_OUTBOUND(439, "First Hop Lacks Outbound Support"),
    TEMPORARILY_UNAVAILABLE(480, "Temporarily Unavailable"),
    DOES_NOT_EXIST(481, "Call/Transaction Does Not Exist"),
    LOOP_DETECTED(482, "Loop Detected"),
    TOO_MANY_HOPS(483, "Too Many Hops"),
    BUSY_HERE(486, "Busy Here"),
    REQUEST_TERMINATED(487, "Request Terminated"),
    BAD_EVENT(489, "Bad Event"),
    SECURITY_AGREEMENT_REQUIRED(494, "Security Agreement Required"),
    SERVER_INTERNAL_ERROR(500, "Server Internal Error"),
    NOT_IMPLEMENTED(501, "Not Implemented"),
    SERVICE_UNAVAILABLE(503, "Service Unavailable"),
    SERVER_TIMEOUT(504, "Server Time-out"),
    MESSAGE_TOO_LARGE(513, "Message Too Large"),
    DECLINE(603, "Decline");

    private final int code;
    private final String phrase;

    Status(int code, String phrase) {
        this.code = code;
        this.phrase = phrase;
    }

    public int code() {
        return code;
    }

    public String phrase() {
        return phrase;
    }
}
