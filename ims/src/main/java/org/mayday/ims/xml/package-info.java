/** Reading XML within limits, and writing it. */
package org.mayday.ims.xml;
