package org.mayday.ra.sip;

import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.stack.SIPTransaction;
import java.util.TooManyListenersException;
import javax.sip.InvalidArgumentException;
import javax.sip.RequestEvent;
import javax.sip.SipException;
import javax.sip.SipFactory;
import javax.sip.TransactionTerminatedEvent;
import javax.slee.Address;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.ConfigProperties;
import javax.slee.resource.ConfigProperties.Property;
import javax.slee.resource.EventFlags;
import javax.slee.resource.FailureReason;
import javax.slee.resource.FireEventException;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.ReceivableService;
import javax.slee.resource.ResourceAdaptorContext;
import net.java.slee.resource.sip.CancelRequestEvent;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.common.AdaptorStatus;
import org.mayday.ra.config.ConfigTables;
import org.mayday.ra.sip.ipsec.type.SecurityAssociations;
import org.mayday.ra.sip.stack.LiveTransactions;
import org.mayday.ra.sip.stack.QuietContext;
import org.mayday.ra.sip.type.Marker;
import org.mayday.ra.sip.type.SipEvents;
import org.mayday.ra.sip.type.SipNode;
import org.mayday.ra.sip.type.StatelessMessage;
import org.mayday.settings.NodeSettings;
import org.mobicents.slee.resource.sip11.SipActivityHandle;
import org.mobicents.slee.resource.sip11.SipResourceAdaptor;
import org.mobicents.slee.resource.sip11.wrappers.TransactionWrapper;
import org.mobicents.slee.resource.sip11.wrappers.Wrapper;

/**
 * Restcomm's SIP resource adaptor, extended for a proxy with several roles. It keeps its transactions, activities and
 * events; it gains our sockets, the messages that belong to no transaction, and the DNS. One entity serves all roles.
 */
public final class SipNodeResourceAdaptor extends SipResourceAdaptor {

    private final LiveTransactions transactions = new LiveTransactions();

    private ResourceAdaptorContext context;
    private AdaptorStatus status;
    private NodeActivities activities;
    private SocketSipNode node;
    private @Nullable SipStackImpl stack;

    @Override
    @Initializer
    public void setResourceAdaptorContext(ResourceAdaptorContext given) {
        context = given;
        status = new AdaptorStatus(given);
        status.register();
        node = new SocketSipNode(this, transactions, given.getTracer("sip"), status);
        super.setResourceAdaptorContext(QuietContext.around(given));
    }

    @Override
    public void unsetResourceAdaptorContext() {
        status.reset();
        status.unregister();
        super.unsetResourceAdaptorContext();
    }

    /** The entity has no properties: addresses come from the node's settings, when it is activated. */
    @Override
    public void raVerifyConfiguration(ConfigProperties properties) {}

    @Override
    public void raConfigure(ConfigProperties properties) {}

    /** The ports stay closed until the tables are loaded. Restcomm's start activates the entities in any order. */
    @Override
    public void raActive() {
        AdaptorLink<ConfigTables> config = new AdaptorLink<>(ConfigTables.class);
        if (config.find().isPresent()) {
            open();
        } else {
            context.getTracer("sip").info("The SIP ports open when the entity mayday-config has loaded the tables");
            status.whenOffered(config, "opening the SIP ports", this::open);
        }
    }

    @Initializer
    void open() {
        try {
            activities = new NodeActivities(context);
            node.bind(NodeSettings.fromSystemProperty(), activities);
            node.start(startStack());

        } catch (SipException | InvalidArgumentException | TooManyListenersException e) {
            throw new IllegalStateException("the SIP stack did not start: " + e.getMessage(), e);
        }
    }

    private SipStackImpl startStack() {
        // Restcomm's adaptor wants one listening point. With our message processor it opens no socket.
        super.raConfigure(new ConfigProperties(new Property[] {
            text("javax.sip.IP_ADDRESS", "127.0.0.1"),
            new Property("javax.sip.PORT", Integer.class.getName(), 1),
            text("javax.sip.TRANSPORT", "udp"),
            text("org.mobicents.ha.javax.sip.BALANCERS", ""),
            text("org.mobicents.ha.javax.sip.LoadBalancerElector", "")
        }));
        SipFactory.getInstance().resetFactory();
        super.raActive();
        SipStackImpl started =
                (SipStackImpl) getProviderWrapper().getRealProvider().getSipStack();
        stack = started;
        return started;
    }

    private static Property text(String name, String value) {
        return new Property(name, String.class.getName(), value);
    }

    @Override
    public void raStopping() {
        if (stack != null) {
            node.close();
            activities.endStateless();
            transactions.forEach(activity -> {
                if (!activity.isEnding()) {
                    endActivity(activity);
                }
            });
        }
    }

    @Override
    public void raInactive() {
        SipStackImpl running = stack;
        if (running == null) {
            status.reset();
            return;
        }
        stack = null;
        super.raInactive();
        // Restcomm's adaptor leaves the stack's threads running.
        running.stop();
        // The factory would keep the stack, and through it this entity and its timer's threads.
        SipFactory.getInstance().resetFactory();
    }

    @Override
    public Object getResourceAdaptorInterface(String className) {
        if (SecurityAssociations.class.getName().equals(className)) {
            return node.associations();
        }
        return SipNode.class.getName().equals(className) ? node : super.getResourceAdaptorInterface(className);
    }

    @Override
    public boolean addActivity(Wrapper activity) {
        transactions.add(activity);
        return super.addActivity(activity);
    }

    @Override
    public boolean addSuspendedActivity(Wrapper activity) {
        transactions.add(activity);
        return super.addSuspendedActivity(activity);
    }

    @Override
    public void processRequest(RequestEvent event) {
        node.unanswered().watch(SipEvents.request(event));
        super.processRequest(event);
    }

    @Override
    public void processTransactionTerminated(TransactionTerminatedEvent event) {
        if (event.isServerTransaction()) {
            super.processTransactionTerminated(event);
            return;
        }
        // The stack's timer may find a client transaction terminated before its final response has been fired.
        SIPTransaction transaction = (SIPTransaction) event.getClientTransaction();
        transaction.acquireSem();
        transaction.releaseSem();
        TransactionWrapper activity = getTransactionWrapper(transaction);
        if (activity != null) {
            // It may end while its SBB is still attaching, as OneShotActivities.finish explains.
            activities.mark(activity.getActivityHandle(), new Marker(() -> super.processTransactionTerminated(event)));
        } else {
            super.processTransactionTerminated(event);
        }
    }

    @Override
    public void eventUnreferenced(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            Address address,
            ReceivableService service,
            int flags) {
        if (event instanceof Marker) {
            ((Marker) event).whenPassed.run();
        } else if (event instanceof CancelRequestEvent) {
            // RFC 3261 9.2: its INVITE is known, though no SBB cares for that any more.
            node.unanswered().answer(SipEvents.request((RequestEvent) event), Status.OK);
        } else {
            activities.delivered(handle);
        }
    }

    @Override
    public void eventProcessingFailed(
            ActivityHandle handle,
            FireableEventType type,
            Object event,
            Address address,
            ReceivableService service,
            int flags,
            FailureReason reason) {
        status.internalFault("the handler of " + type.getEventType().getName(), "the SLEE rolled it back");
        if (event instanceof RequestEvent) {
            // The final response ends the transaction, and with it the activity.
            node.unanswered().answer(SipEvents.request((RequestEvent) event), Status.SERVER_INTERNAL_ERROR);
        } else if (event instanceof StatelessMessage && ((StatelessMessage) event).isRequest()) {
            Received<SipRequest> request = ((StatelessMessage) event).request();
            if (!request.message().is("ACK")) {
                node.respond(request, request.message().response(Status.SERVER_INTERNAL_ERROR));
            }
        }
    }

    /** Restcomm's adaptor does not ask to hear of a handler's failure. */
    @Override
    protected void fireEvent(SipActivityHandle handle, FireableEventType type, Object event, Address address, int flags)
            throws FireEventException {
        super.fireEvent(handle, type, event, address, flags | EventFlags.REQUEST_PROCESSING_FAILED_CALLBACK);
    }

    @Override
    public @Nullable Object getActivity(ActivityHandle handle) {
        if (NodeActivities.owns(handle)) {
            return activities.isLive(handle) ? handle : null;
        }
        return super.getActivity(handle);
    }

    @Override
    public ActivityHandle getActivityHandle(Object activity) {
        return NodeActivities.owns(activity) ? (ActivityHandle) activity : super.getActivityHandle(activity);
    }

    @Override
    public void activityEnded(ActivityHandle handle) {
        if (NodeActivities.owns(handle)) {
            activities.ended(handle);
        } else {
            transactions.remove(handle);
            super.activityEnded(handle);
        }
    }

    @Override
    public void queryLiveness(ActivityHandle handle) {
        if (!NodeActivities.owns(handle)) {
            super.queryLiveness(handle);
        }
    }
}
