/** Locations as SIP carries them. */
package org.mayday.ims.location;
