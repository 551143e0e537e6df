package org.mayday.ra.records;

import java.time.Instant;
import org.mayday.ims.Imei;
import org.mayday.ra.records.type.Arrival;
import org.mayday.ra.records.type.RecordText;

/** Which records are wanted. They come newest first. */
public final class CallSearch {
    long fromId;
    long beforeId = Long.MAX_VALUE;
    String callId = "";
    String number = "";
    String imei = "";

    public void from(Instant time) {
        fromId = Arrival.firstIdAt(time);
    }

    public void before(Instant time) {
        before(Arrival.firstIdAt(time));
    }

    /** Only records that are older than the one with this id. */
    public void before(long id) {
        beforeId = Math.min(beforeId, id);
    }

    public void callId(String wanted) {
        callId = RecordText.clipped(wanted);
    }

    /** A number matches by its end, so that the national form finds the international one. */
    public void number(String digits) {
        number = RecordText.digits(digits.replace("(0)", "")).replaceFirst("^0+(?=\\d)", "");
    }

    public void imei(Imei wanted) {
        imei = wanted.toString();
    }

    boolean isForCaller() {
        return !(number + imei + callId).isEmpty();
    }
}
