/** Session descriptions (RFC 8866). */
package org.mayday.ims.sdp;
