package org.mayday.ra.sip;

import org.mayday.ra.common.AdaptorLink;
import org.mayday.ra.records.Recording;
import org.mayday.ra.sip.overload.NodeLoad;
import org.mayday.ra.sip.stack.LiveTransactions;
import org.mayday.ra.store.StoreResourceAdaptor;

/** The node's load, gathered from this adaptor and the others. */
final class AdaptorLoad implements NodeLoad {
    private final AdaptorLink<Recording> records = new AdaptorLink<>(Recording.class);
    private final AdaptorLink<StoreResourceAdaptor> store = new AdaptorLink<>(StoreResourceAdaptor.class);
    private final LiveTransactions transactions;
    private final Shutdown shutdown;

    AdaptorLoad(LiveTransactions transactions, Shutdown shutdown) {
        this.transactions = transactions;
        this.shutdown = shutdown;
    }

    @Override
    public long transactionOctets() {
        return transactions.octets();
    }

    @Override
    public boolean callsAreFull() {
        return records.find().filter(recording -> recording.liveCalls.isFull()).isPresent();
    }

    boolean hasCall(String dialog) {
        return records.find()
                .filter(recording -> recording.liveCalls.has(dialog))
                .isPresent();
    }

    @Override
    public boolean storeIsExhausted() {
        return store.find().filter(StoreResourceAdaptor::isExhausted).isPresent();
    }

    @Override
    public boolean isStopping() {
        return shutdown.hasBegun();
    }
}
