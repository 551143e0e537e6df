/** Digest and AKA authentication. */
package org.mayday.ims.auth;
