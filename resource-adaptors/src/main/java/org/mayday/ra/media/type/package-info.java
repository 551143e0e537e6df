/** The resource adaptor type {@code media}: offers and answers pass a relay, so that the speech does too. */
package org.mayday.ra.media.type;
