package org.mayday.container.routing;

import javax.slee.Address;
import javax.slee.InitialEventSelector;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.NotImplemented;

/** Works out whether an event is initial for a service, and its convergence name. */
final class InitialEventSelection implements InitialEventSelector {
    /** Events with equal names converge on one root entity. What is not selected is null. */
    private record ConvergenceName(
            @Nullable ActivityContext activity,
            @Nullable Address address,
            @Nullable EventType type,
            @Nullable Object event,
            @Nullable String custom) {}

    private final EventHandler handler;
    private final ActivityContext activity;
    private final RoutedEvent event;
    private @Nullable Address address;
    private @Nullable String customName;
    private boolean initial = true;
    private boolean activitySelected;
    private boolean addressSelected;
    private boolean typeSelected;
    private boolean eventSelected;

    InitialEventSelection(EventHandler handler, ActivityContext activity, RoutedEvent event) {
        this.handler = handler;
        this.activity = activity;
        this.event = event;
        address = event.address();
        if (!handler.variables().isEmpty()) {
            activitySelected = handler.variables().contains("ActivityContext");
            addressSelected = handler.variables().contains("Address");
            typeSelected = handler.variables().contains("EventType");
            eventSelected = handler.variables().contains("Event");
        }
    }

    /** A custom name alone stands for itself. */
    Object name() {
        if (customName != null && !(activitySelected || addressSelected || typeSelected || eventSelected)) {
            return customName;
        }
        return new ConvergenceName(
                activitySelected ? activity : null,
                addressSelected ? address : null,
                typeSelected ? event.type() : null,
                eventSelected ? new Object() : null,
                customName);
    }

    @Override
    public @Nullable Object getActivity() {
        return activity.getActivity();
    }

    @Override
    public Object getEvent() {
        return event.payload();
    }

    @Override
    public String getEventName() {
        return handler.name();
    }

    @Override
    public @Nullable Address getAddress() {
        return address;
    }

    @Override
    public void setAddress(@Nullable Address address) {
        this.address = address;
    }

    @Override
    public @Nullable String getCustomName() {
        return customName;
    }

    @Override
    public void setCustomName(@Nullable String name) {
        customName = name;
    }

    @Override
    public boolean isInitialEvent() {
        return initial;
    }

    @Override
    public void setInitialEvent(boolean value) {
        initial = value;
    }

    @Override
    public boolean isActivityContextSelected() {
        return activitySelected;
    }

    @Override
    public void setActivityContextSelected(boolean value) {
        activitySelected = value;
    }

    @Override
    public boolean isAddressSelected() {
        return addressSelected;
    }

    @Override
    public void setAddressSelected(boolean value) {
        addressSelected = value;
    }

    @Override
    public boolean isEventTypeSelected() {
        return typeSelected;
    }

    @Override
    public void setEventTypeSelected(boolean value) {
        typeSelected = value;
    }

    @Override
    public boolean isEventSelected() {
        return eventSelected;
    }

    @Override
    public void setEventSelected(boolean value) {
        eventSelected = value;
    }

    @Override
    public boolean isAddressProfileSelected() {
        return false;
    }

    @Override
    public void setAddressProfileSelected(boolean select) {
        if (select) {
            throw new NotImplemented("address profiles");
        }
    }
}
