/** Takes each offer and answer of a call through the media relay, and deletes the relay's sessions. */
package org.mayday.sbb.ecscf.media;
