/** The {@code media} resource adaptor: a pool of rtpengine relays, controlled by their ng protocol. */
package org.mayday.ra.media;
