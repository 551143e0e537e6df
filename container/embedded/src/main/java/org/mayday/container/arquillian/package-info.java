/** Runs Arquillian tests in the embedded SLEE, or on an installation of Restcomm. */
package org.mayday.container.arquillian;
