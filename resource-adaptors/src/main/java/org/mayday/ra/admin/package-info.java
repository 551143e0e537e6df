/** The {@code admin} resource adaptor and its HTTP listener. Nothing depends on it. */
package org.mayday.ra.admin;
