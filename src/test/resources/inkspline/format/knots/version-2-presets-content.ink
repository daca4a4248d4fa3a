{
  "format": "inkspline",
  "version": 1,
  "fit": {"method":"bounded","tolerance":1,"adaptive":true,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1},
  "solid": {"modelling":"flowing","beta1":1,"beta2":0,"thickness":1,"material":"ink-stone"},
  "pages": [
    {
      "label": "",
      "paper": "mi",
      "sheet": {"left":0,"top":0,"right":600,"bottom":600},
      "mmPerUnit": 0.25,
      "strokes": [
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":4,"thinning":0.5,"pressureGamma":1,"taper":0.2,"inkLoad":1},
          "skeleton": {"x":[10.5,23.1],"y":[10.5,26.6],"corners":[],"grid":{"digits":7,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":0.5,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.5}
        },
        {
          "style": {"tip":"kai","colour":"#1a1714ff","width":44,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[7,-9.1],"y":[7,-4.9],"corners":[],"grid":{"digits":7,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":0.5,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.5}
        },
        {
          "style": {"tip":"pen","colour":"#1b2a4aff","width":1.6,"thinning":0.4,"pressureGamma":0.7,"taper":0.1,"inkLoad":1},
          "skeleton": {"x":[7.7,1.4,-7],"y":[11.2,18.9,23.8],"corners":[],"grid":{"digits":7,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":0.5,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.5}
        },
        {
          "style": {"tip":"pen","colour":"#1b2a4aff","width":4,"thinning":0.6,"pressureGamma":0.8,"taper":0.2,"inkLoad":1},
          "skeleton": {"x":[9.1,9.8,13.3],"y":[11.9,18.2,30.8],"corners":[],"grid":{"digits":7,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":0.5,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.5}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":16,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[9.8,7.7,2.1],"y":[11.2,21.7,29.4],"corners":[],"grid":{"digits":7,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":0.5,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.5}
        },
        {
          "style": {"tip":"nib","colour":"#1a1714ff","width":10,"thinning":0.2,"pressureGamma":1,"taper":0,"inkLoad":1,"nibAngle":45,"nibFollowsPen":true},
          "skeleton": {"x":[11.2,23.8],"y":[10.5,25.9],"corners":[],"grid":{"digits":7,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":0.5,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.5}
        },
        {
          "style": {"tip":"hairy","colour":"#1a1714ff","width":48,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":0.65},
          "skeleton": {"x":[10.5,18.2,18.2],"y":[10.5,18.9,28],"corners":[],"grid":{"digits":7,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":0.5,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.5}
        },
        {
          "style": {"tip":"marker","colour":"#e8472b80","width":22,"thinning":0,"pressureGamma":1,"taper":0,"inkLoad":1},
          "skeleton": {"x":[9.1,11.2,16.1],"y":[6.3,-1.4,-11.9],"corners":[],"grid":{"digits":7,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":0.5,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.5}
        }
      ]
    },
    {
      "label": "",
      "paper": "mi",
      "sheet": {"left":0,"top":0,"right":600,"bottom":600},
      "mmPerUnit": 0.25,
      "strokes": []
    },
    {
      "label": "",
      "paper": "ruled",
      "sheet": {"left":0,"top":0,"right":600,"bottom":848.5714285714286},
      "mmPerUnit": 0.35,
      "lineSpacing": 31.42857142857143,
      "strokes": []
    },
    {
      "label": "",
      "paper": "ruled",
      "sheet": {"left":0,"top":0,"right":600,"bottom":776.4705882352941},
      "mmPerUnit": 0.35983333333333334,
      "lineSpacing": 30.569708198239926,
      "strokes": []
    },
    {
      "label": "",
      "paper": "ruled",
      "sheet": {"left":0,"top":0,"right":600,"bottom":240},
      "mmPerUnit": 0.16666666666666666,
      "lineSpacing": 168,
      "strokes": []
    },
    {
      "label": "",
      "paper": "ruled",
      "sheet": {"left":0,"top":0,"right":600,"bottom":240},
      "mmPerUnit": 0.16666666666666666,
      "lineSpacing": 168,
      "strokes": []
    }
  ]
}
