/** Resource adaptor types and entities, and their endpoint to the event router. */
package org.mayday.container.resource;
