; SPDX-License-Identifier: GPL-3.0-or-later
; Exports a few textures as PNG files into the current folder:
;
;   gimp-console -i --batch-interpreter plug-in-script-fu-eval -b '(load "textures.scm")' --quit

; Makes an image, has `draw` fill it, and exports it.
(define (export-picture file size draw)
  (let* ((image (car (gimp-image-new size size RGB)))
         (layer (car (gimp-layer-new image "Noise" size size RGBA-IMAGE 100 LAYER-MODE-NORMAL))))
    (gimp-image-insert-layer image layer 0 0)
    (draw image (vector layer))
    (gimp-file-save RUN-NONINTERACTIVE image file)
    (gimp-image-delete image)))

(define (export-preset file preset overrides)
  (export-picture file 512
    (lambda (image drawables)
      (plug-in-noiseloom-preset #:run-mode RUN-NONINTERACTIVE #:image image #:drawables drawables
                                #:preset preset #:overrides overrides))))

; Pastes four copies of a picture side by side, so that any seam would run through the middle.
(define (export-2x2 file tile-file size)
  (export-picture file (* 2 size)
    (lambda (image drawables)
      (for-each
        (lambda (x y)
          (let ((copy (car (gimp-file-load-layer RUN-NONINTERACTIVE image tile-file))))
            (gimp-image-insert-layer image copy 0 0)
            (gimp-layer-set-offsets copy (* x size) (* y size))))
        '(0 1 0 1) '(0 0 1 1)))))

(export-picture "lava.png" 512
  (lambda (image drawables)
    (plug-in-noiseloom #:run-mode RUN-NONINTERACTIVE #:image image #:drawables drawables
                       #:noise "voronoi" #:cell-feature "edges" #:frequency 5 #:octaves 3
                       #:persistence 0.3 #:warp 0.35 #:warp-octaves 5 #:angle 30 #:tileable TRUE
                       #:output-mode "ramp"
                       #:ramp "#fff3b0, #ffb01f 6%, #d8380b 14%, #47120c 28%, #141014 60%")))
(export-2x2 "lava-2x2.png" "lava.png" 512)

(export-preset "clouds.png" "Clouds" "")
(export-preset "marble.png" "Marble" "")
(export-preset "wood.png" "Wood" "seed=7")
(export-preset "cobblestone-normal-map.png" "Cobblestone Normal Map" "")
(export-preset "planet.png" "Planet" "target=object")
