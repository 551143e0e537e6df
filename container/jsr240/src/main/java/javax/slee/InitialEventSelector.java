package javax.slee;

/** Lets a root SBB say whether an event is initial, and for which entity. */
public interface InitialEventSelector {

    Object getActivity();

    Address getAddress();

    String getCustomName();

    Object getEvent();

    String getEventName();

    boolean isActivityContextSelected();

    boolean isAddressProfileSelected();

    boolean isAddressSelected();

    boolean isEventSelected();

    boolean isEventTypeSelected();

    boolean isInitialEvent();

    void setActivityContextSelected(boolean select);

    void setAddress(Address address);

    void setAddressProfileSelected(boolean select);

    void setAddressSelected(boolean select);

    void setCustomName(String name);

    void setEventSelected(boolean select);

    void setEventTypeSelected(boolean select);

    void setInitialEvent(boolean initial);
}
