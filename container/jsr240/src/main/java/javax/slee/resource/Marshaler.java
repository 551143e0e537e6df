package javax.slee.resource;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Turns events and handles into bytes for other members of a cluster. */
public interface Marshaler {

    int getEstimatedEventSize(FireableEventType eventType, Object event);

    int getEstimatedHandleSize(ActivityHandle handle);

    ByteBuffer getEventBuffer(FireableEventType eventType, Object event);

    void marshalEvent(FireableEventType eventType, Object event, DataOutput out) throws IOException;

    void marshalHandle(ActivityHandle handle, DataOutput out) throws IOException;

    void releaseEventBuffer(FireableEventType eventType, Object event, ByteBuffer buffer);

    Object unmarshalEvent(FireableEventType eventType, DataInput in) throws IOException;

    ActivityHandle unmarshalHandle(DataInput in) throws IOException;
}
