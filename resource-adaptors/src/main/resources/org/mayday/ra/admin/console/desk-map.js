// The desk view's map: the areas in outline, and a pin for each call whose position is known.
import {callerOf} from './call-words.js';
import {h} from './dom.js';

const PIN = {radius: 14, color: '#fff', weight: 4, fillColor: '#d6362b', fillOpacity: 1, className: 'pin'};
const NEAREST_ZOOM = 16;

/**
 * Returns the function that shows the pins of some calls.
 * @param {HTMLElement} canvas
 * @param {GeoJSON.FeatureCollection} areas
 * @param {{tiles: string | null, tilesCredit: string | null}} settings
 */
export function deskMap(canvas, areas, {tiles, tilesCredit}) {
  const map = L.map(canvas, {attributionControl: false, maxZoom: 18, zoomAnimation: false}).setView([20, 0], 2);
  L.control.scale().addTo(map);
  if (tiles) {
    L.tileLayer(tiles).addTo(map);
    // Leaflet takes its attribution as HTML.
    L.control.attribution({prefix: h('span', tilesCredit).innerHTML}).addTo(map);
  }
  const outlines = L.geoJSON(areas, {style: {color: '#8590a0', weight: 2, fillOpacity: 0.1}, interactive: false}).addTo(
    map,
  );
  const pins = L.featureGroup().addTo(map);
  window.addEventListener('hashchange', () => map.remove(), {once: true});

  /** @type {string | undefined} */
  let drawn;
  return (/** @type {Call[]} */ calls) => {
    const wanted = JSON.stringify(calls.map(({id, position}) => position && [id, position]).filter(Boolean));
    if (wanted === drawn || !canvas.isConnected) {
      return;
    }
    drawn = wanted;
    pins.clearLayers();
    for (const call of calls) {
      if (call.position) {
        L.circleMarker([call.position.lat, call.position.lon], PIN)
          .bindTooltip(h('b', call.place ?? callerOf(call)), {permanent: true, direction: 'top', offset: [0, -14]})
          .addTo(pins);
      }
    }
    // Without tiles, only the areas tell where a pin is.
    const shown = tiles && pins.getLayers().length > 0 ? [pins] : [pins, outlines];
    const bounds = L.featureGroup(shown).getBounds();
    if (bounds.isValid()) {
      map.fitBounds(bounds, {padding: [60, 60], maxZoom: NEAREST_ZOOM, animate: false});
    }
  };
}
